// Drafts the whole swap, and writes nothing.
import { isAbsolute, posix } from 'node:path';
import { Draft } from './draft.js';
import type { Edit } from './edits.js';
import { copiesOf, hoistedBy, realRecomposes } from './installed.js';
import { editManifests, fileOf } from './manifests.js';
import type { Declaration } from './manifests.js';
import { dropRecompose } from './npmLock.js';
import { checkSupported, droppedModules, findEnfold } from './preflight.js';
import type { Project } from './project.js';
import { findStandIn, readRecord, recordBeside, writeRecord } from './record.js';
import { standIn } from './standIn.js';

export interface Plan {
  project: Project;
  draft: Draft;
  enfold: Declaration;
  /** The stand-in's path. */
  tarball: string;
  edits: Edit[];
  /** What the user should know besides. */
  notes: string[];
}

const isInside = (file: string): boolean => !isAbsolute(file) && !file.startsWith('../');

/** enfold's own tarball, if the project holds it. */
function enfoldTarball(enfold: Declaration): string | undefined {
  const file = fileOf(enfold);
  return file && isInside(file) && /\.t(ar\.)?gz$/.test(file) ? file : undefined;
}

/** Drafts the stand-in, unless the project has one that will do. */
function draftStandIn(
  project: Project,
  draft: Draft,
  enfold: Declaration,
  prune: boolean,
): { tarball: string; kept: string[] } {
  const existing = findStandIn(draft);
  if (existing && !prune) {
    if (draft.read(existing)) return { tarball: existing, kept: [] };
    throw new Error(
      `${existing} is missing. Restore it from version control, or write another with --prune.`,
    );
  }

  const leaving = [...realRecomposes(project), ...copiesOf('@types/recompose', project)];
  const dependencies = prune ? {} : hoistedBy(leaving, project);
  const { name, bytes } = standIn(dependencies);
  const neighbour = existing ?? enfoldTarball(enfold);
  const tarball = posix.join(neighbour ? posix.dirname(neighbour) : 'vendor', name);
  if (existing && existing !== tarball) draft.write(existing, null);
  if (!draft.read(tarball)) draft.write(tarball, bytes);
  return { tarball, kept: Object.keys(dependencies) };
}

function notesOn(project: Project, enfold: Declaration, kept: string[]): string[] {
  const notes = droppedModules(realRecomposes(project));
  if (kept.length) {
    notes.push(
      'These came with recompose, and stay in case something imports them without declaring ' +
        `them: ${kept.join(', ')}. To drop them, run swap with --prune.`,
    );
  }
  const file = fileOf(enfold);
  if (file && !isInside(file)) {
    notes.push(`enfold comes from ${file}, which a fresh clone lacks. Move it into the project.`);
  }
  return notes;
}

/** Notes edits for the report, and for `--undo` unless the user has deleted its record. */
export function addEdits({ project, draft, tarball, edits }: Plan, more: Edit[]): void {
  edits.push(...more);
  const file = recordBeside(tarball);
  const record = more.length > 0 && readRecord(project, draft, file);
  if (record) writeRecord(draft, file, { ...record, edits: [...record.edits, ...more] });
}

export function planSwap(project: Project, prune: boolean): Plan {
  const draft = new Draft(project.root);
  const enfold = findEnfold(project, draft);
  checkSupported(project, draft, enfold);

  const isFirst = !findStandIn(draft);
  const { tarball, kept } = draftStandIn(project, draft, enfold, prune);
  const text = draft.text(project.lockfile);
  if (isFirst) {
    const lock = text ? { file: project.lockfile, text } : null;
    writeRecord(draft, recordBeside(tarball), { edits: [], lock });
  }
  if (project.manager === 'npm' && text) {
    const isOther = (entry: object): boolean =>
      !JSON.stringify(entry).includes(posix.basename(tarball));
    draft.write(project.lockfile, dropRecompose(text, isOther));
  }

  const plan = {
    project,
    draft,
    enfold,
    tarball,
    edits: [],
    notes: notesOn(project, enfold, kept),
  };
  addEdits(plan, editManifests(project, draft, enfold, tarball));
  return plan;
}

/** All that belongs to the swap, also what an earlier run wrote. */
export function filesOf({ project, draft, enfold, tarball }: Plan): string[] {
  const recordFile = recordBeside(tarball);
  const edited = readRecord(project, draft, recordFile)?.edits.map(({ file }) => file) ?? [];
  const files = [...edited, project.lockfile, tarball, recordFile, enfoldTarball(enfold)];
  return files.flatMap((file) => (file && draft.read(file) ? file : []));
}
