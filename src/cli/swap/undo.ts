import { Draft } from './draft.js';
import { revert } from './edits.js';
import { currentLock, saveAndInstall } from './install.js';
import { lineEnd } from './json.js';
import { compareLocks, readLock } from './lock.js';
import { dropRecompose, isStandInEntry } from './npmLock.js';
import type { Options } from './options.js';
import { manifestOf } from './project.js';
import type { Project } from './project.js';
import { findStandIn, readRecord, recordBeside } from './record.js';
import type { SwapRecord } from './record.js';
import { describeChanges, describeCommit } from './report.js';
import { STAND_IN } from './standIn.js';
import { PNPM_WORKSPACE } from './workspaces.js';

/** Puts the old lockfile back, unless that would undo a later change too. Tells whether it did. */
function restoreLock(project: Project, draft: Draft, { lock }: SwapRecord): boolean {
  const now = currentLock(project);
  if (lock?.file !== project.lockfile || !now) return false;
  const { changed, added } = compareLocks(readLock(project.manager, lock.text), now);
  if (changed.length || added.length) return false;
  // This checkout may have other line ends than the one that was swapped.
  draft.write(lock.file, lock.text.replace(/\r?\n/g, lineEnd(draft.text(lock.file) ?? '')));
  return true;
}

/** Gives the lines to print. */
export async function undo(project: Project, options: Options): Promise<string[]> {
  const draft = new Draft(project.root);
  const standIn = findStandIn(draft);
  if (!standIn) return ['This project is not swapped. Nothing changed.'];
  const recordFile = recordBeside(standIn);
  const record = readRecord(project, draft, recordFile);
  if (!record) {
    throw new Error(
      `${recordFile} is missing, and --undo needs it. Restore it from version control.`,
    );
  }

  const edits = revert(draft, record.edits);
  const manifests = [...project.folders.map(manifestOf), PNPM_WORKSPACE];
  const holdout = manifests.find((file) => STAND_IN.test(draft.text(file) ?? ''));
  if (holdout) {
    throw new Error(
      `${holdout} names the stand-in in an entry that swap did not write. Change that one first.`,
    );
  }
  draft.write(standIn, null);
  draft.write(recordFile, null);

  const notes: string[] = [];
  const isExact = restoreLock(project, draft, record);
  const lock = draft.text(project.lockfile);
  if (lock && !isExact) {
    if (project.manager === 'npm')
      draft.write(project.lockfile, dropRecompose(lock, isStandInEntry));
    notes.push(
      'Other packages have changed since the swap, so recompose gets the newest version in each range.',
    );
  }

  const report = (verb: string): string[] => [
    `In ${project.root}, --undo ${verb}:`,
    ...describeChanges(draft, edits),
    ...notes,
  ];
  if (options.dry) return [...report('would write'), 'Nothing was written.'];
  if (!options.install) {
    draft.save();
    return [...report('wrote'), 'Run your usual install before you commit.'];
  }

  const baseline = lock ? readLock(project.manager, lock) : undefined;
  await saveAndInstall({
    project,
    draft,
    baseline,
    flags: options.flags,
    mayAddPackages: !isExact,
  });
  return [...report('wrote'), 'recompose is back.', ...(await describeCommit(project, draft))];
}
