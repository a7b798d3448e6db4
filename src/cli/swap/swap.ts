import { isAbsolute, posix } from 'node:path';
import { Draft } from './draft.js';
import type { Edit } from './edits.js';
import { currentLock, saveAndInstall } from './install.js';
import { copiesOf, hoistedBy, realRecomposes, topLevelVersions } from './installed.js';
import { packagesOf } from './lock.js';
import type { Lock } from './lock.js';
import { declarationsOf, editManifests, fileOf } from './manifests.js';
import type { Declaration } from './manifests.js';
import { dropRecompose } from './npmLock.js';
import type { Options } from './options.js';
import { checkSupported, droppedModules, findEnfold } from './preflight.js';
import type { Project } from './project.js';
import { findStandIn, readRecord, recordBeside, writeRecord } from './record.js';
import { describeChanges, describeCommit } from './report.js';
import { standIn } from './standIn.js';
import { checkHoisting, checkLoads, checkNoneLeft } from './verify.js';

const isInside = (file: string): boolean => !isAbsolute(file) && !file.startsWith('../');

/** enfold's own tarball, if the project holds it. */
function enfoldTarball(enfold: Declaration): string | undefined {
  const file = fileOf(enfold);
  return file && isInside(file) && /\.t(ar\.)?gz$/.test(file) ? file : undefined;
}

/** Drafts the stand-in, unless the project has one already. Gives its path. */
function draftStandIn(
  project: Project,
  draft: Draft,
  folder: string,
  prune: boolean,
  notes: string[],
): string {
  const existing = findStandIn(draft);
  if (existing && !prune) {
    if (draft.read(existing)) return existing;
    throw new Error(
      `${existing} is missing. Restore it from version control, or write another with --prune.`,
    );
  }

  const leaving = [...realRecomposes(project), ...copiesOf('@types/recompose', project)];
  const kept = prune ? {} : hoistedBy(leaving, project);
  const names = Object.keys(kept).join(', ');
  if (names) {
    notes.push(
      `These came with recompose, and stay in case something imports them without declaring them: ${names}. ` +
        'To drop them, run swap with --prune.',
    );
  }

  const { name, bytes } = standIn(kept);
  const file = posix.join(existing ? posix.dirname(existing) : folder, name);
  if (existing && existing !== file) draft.write(existing, null);
  if (!draft.read(file)) draft.write(file, bytes);
  return file;
}

/** Drafts every change, and gives the edits among them. */
function draftSwap(
  project: Project,
  draft: Draft,
  enfold: Declaration,
  prune: boolean,
  notes: string[],
): Edit[] {
  const isFirst = !findStandIn(draft);
  const folder = posix.dirname(enfoldTarball(enfold) ?? 'vendor/enfold.tgz');
  const tarball = draftStandIn(project, draft, folder, prune, notes);
  const edits = editManifests(project, draft, enfold, tarball);

  const text = draft.text(project.lockfile);
  if (project.manager === 'npm' && text) {
    const isOther = (entry: object): boolean =>
      !JSON.stringify(entry).includes(posix.basename(tarball));
    draft.write(project.lockfile, dropRecompose(text, isOther));
  }

  const recordFile = recordBeside(tarball);
  if (isFirst) {
    writeRecord(draft, recordFile, { edits, lock: text ? { file: project.lockfile, text } : null });
  } else if (edits.length) {
    const record = readRecord(project, draft, recordFile);
    if (record) writeRecord(draft, recordFile, { ...record, edits: [...record.edits, ...edits] });
  }
  return edits;
}

async function checkSwapped(project: Project, draft: Draft, enfold: Declaration): Promise<void> {
  checkNoneLeft(project);
  const users = declarationsOf('recompose', project, draft).map(({ folder }) => folder);
  for (const folder of new Set(users)) await checkLoads(project, folder, folder === enfold.folder);
}

function usesRecompose(project: Project, draft: Draft, lock: Lock | undefined): boolean {
  return Boolean(
    findStandIn(draft) ||
    declarationsOf('recompose', project, draft).length ||
    lock?.realRecomposes.length ||
    realRecomposes(project).length,
  );
}

/** The top of node_modules, less what is left there from another state of the lockfile. */
function hoistedAsLocked(project: Project, lock: Lock | undefined): Map<string, string> {
  const locked = lock ? packagesOf(lock) : new Set();
  return new Map(
    [...topLevelVersions(project)].filter(([name, version]) => locked.has(`${name}@${version}`)),
  );
}

/** Gives the lines to print. */
export async function swap(project: Project, options: Options): Promise<string[]> {
  const draft = new Draft(project.root);
  const baseline = currentLock(project);
  if (!usesRecompose(project, draft, baseline))
    return ['This project has no recompose. Nothing changed.'];
  const enfold = findEnfold(project, draft);
  checkSupported(project, draft, enfold);

  const notes = droppedModules(realRecomposes(project));
  const edits = draftSwap(project, draft, enfold, options.prune, notes);
  const enfoldFile = fileOf(enfold);
  if (enfoldFile && !isInside(enfoldFile)) {
    notes.push(
      `enfold comes from ${enfoldFile}, which a fresh clone will not have. Move it into the project.`,
    );
  }

  if (!draft.changes().length) {
    if (options.dry || !options.install) return ['The files are already swapped. Nothing changed.'];
    const isInstalled = await checkSwapped(project, draft, enfold).then(
      () => true,
      () => false,
    );
    if (isInstalled) return ['Every recompose already is enfold/recompose. Nothing changed.'];
  }
  if (options.dry) {
    const then = `An install would then update ${project.lockfile}. Nothing was written.`;
    return [
      `In ${project.root}, swap would write:`,
      ...describeChanges(draft, edits),
      ...notes,
      then,
    ];
  }
  if (!options.install) {
    draft.save();
    const then = 'Nothing is installed or checked yet. Run swap again for that, before you commit.';
    return [`In ${project.root}, swap wrote:`, ...describeChanges(draft, edits), ...notes, then];
  }

  const hoisted = hoistedAsLocked(project, baseline);
  async function verify(): Promise<void> {
    if (!options.prune) checkHoisting(project, hoisted);
    await checkSwapped(project, draft, enfold);
  }
  await saveAndInstall({
    project,
    draft,
    baseline,
    flags: options.flags,
    mayAddPackages: false,
    verify,
  });

  const others = baseline
    ? 'No other package changed version.'
    : 'With no lockfile, other versions were not compared.';
  const tarball = enfoldTarball(enfold);
  return [
    `In ${project.root}, swap wrote:`,
    ...describeChanges(draft, edits),
    `Every recompose now is enfold/recompose. ${others}`,
    ...notes,
    ...(await describeCommit(project, draft, tarball ? [tarball] : [])),
  ];
}
