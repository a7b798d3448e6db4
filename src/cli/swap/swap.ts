import { Draft } from './draft.js';
import { edit } from './edits.js';
import { currentLock, saveAndInstall } from './install.js';
import { realRecomposes, topLevelVersions } from './installed.js';
import { isSwapped, packagesOf } from './lock.js';
import type { Lock } from './lock.js';
import { declarationsOf } from './manifests.js';
import type { Options } from './options.js';
import { addEdits, filesOf, planSwap } from './plan.js';
import type { Plan } from './plan.js';
import type { Project } from './project.js';
import { findStandIn } from './record.js';
import { describeChanges, describeCommit } from './report.js';
import { checkHoisting, checkLoads, checkNoneLeft, movedSince } from './verify.js';

function usesRecompose(project: Project, lock: Lock | undefined): boolean {
  const files = new Draft(project.root);
  return Boolean(
    findStandIn(files) ||
    declarationsOf('recompose', project, files).length ||
    lock?.realRecomposes.length ||
    realRecomposes(project).length,
  );
}

async function checkSwapped({ project, draft, enfold }: Plan): Promise<void> {
  checkNoneLeft(project);
  const users = declarationsOf('recompose', project, draft).map(({ folder }) => folder);
  for (const folder of new Set(users)) await checkLoads(project, folder, folder === enfold.folder);
}

/** The top of node_modules, less what is left there from another state of the lockfile. */
function hoistedAsLocked(project: Project, lock: Lock | undefined): Map<string, string> {
  const locked = lock ? packagesOf(lock) : new Set();
  return new Map(
    [...topLevelVersions(project)].filter(
      ([name, version]) => !isSwapped(name) && locked.has(`${name}@${version}`),
    ),
  );
}

/**
 * Yarn hoists the version that most packages ask for, and fewer recomposes can tip that count.
 * A dependency of the root always wins. Tells whether any was needed.
 */
function pinHoisted(plan: Plan, before: Map<string, string>): boolean {
  const moved = movedSince(plan.project, before);
  for (const { name, was, now } of moved) {
    addEdits(plan, edit(plan.draft, 'package.json', ['dependencies', name], was));
    plan.notes.push(`${name} is now a dependency, or ${now} would be hoisted in place of ${was}.`);
  }
  return moved.length > 0;
}

/** Gives the lines to print. */
export async function swap(project: Project, options: Options): Promise<string[]> {
  const baseline = currentLock(project);
  if (!usesRecompose(project, baseline)) return ['This project has no recompose. Nothing changed.'];

  const plan = planSwap(project, options.prune);
  const { draft } = plan;
  const report = (verb: string): string[] => [
    `In ${project.root}, swap ${verb}:`,
    ...describeChanges(draft, plan.edits),
    ...plan.notes,
  ];

  if (!draft.changes().length) {
    if (options.dry || !options.install) return ['The files are already swapped. Nothing changed.'];
    const isInstalled = await checkSwapped(plan).then(
      () => true,
      () => false,
    );
    if (isInstalled) return ['Every recompose already is enfold/recompose. Nothing changed.'];
  }
  if (options.dry) {
    return [...report('would write'), `An install would then update ${project.lockfile}.`];
  }
  if (!options.install) {
    draft.save();
    return [...report('wrote'), 'Before you commit, run swap again to install and check.'];
  }

  const hoisted = options.prune ? new Map() : hoistedAsLocked(project, baseline);
  await saveAndInstall({
    project,
    draft,
    baseline,
    flags: options.flags,
    mayAddPackages: false,
    amend: () => pinHoisted(plan, hoisted),
    async verify() {
      checkHoisting(project, hoisted);
      await checkSwapped(plan);
    },
  });

  const others = baseline
    ? 'No other package changed version.'
    : 'With no lockfile, other versions were not compared.';
  return [
    ...report('wrote'),
    `Every recompose now is enfold/recompose. ${others}`,
    ...(await describeCommit(project, draft, filesOf(plan))),
  ];
}
