// What `--undo` needs. It lies beside the stand-in, so that it works in any clone.
import { posix } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { Draft } from './draft.js';
import type { Edit } from './edits.js';
import { manifestOf } from './project.js';
import type { Project } from './project.js';
import { STAND_IN } from './standIn.js';
import { PNPM_WORKSPACE } from './workspaces.js';

/** Later versions of enfold must go on reading this shape. */
export interface SwapRecord {
  edits: Edit[];
  /** The lockfile from before the swap, if there was one. */
  lock: { file: string; text: string } | null;
}

/** The path of the stand-in, in a project that has been swapped. */
export function findStandIn(draft: Draft): string | undefined {
  const specifier = new RegExp(`file:([^"'\\n]*${STAND_IN.source})`);
  return specifier.exec(`${draft.text('package.json')}\n${draft.text(PNPM_WORKSPACE)}`)?.[1];
}

export const recordBeside = (standIn: string): string =>
  posix.join(posix.dirname(standIn), 'recompose-undo.json.gz');

export function readRecord(project: Project, draft: Draft, file: string): SwapRecord | undefined {
  const bytes = draft.read(file);
  if (!bytes) return undefined;
  // A workspace may be gone by now.
  const editable = [...project.folders.map(manifestOf), PNPM_WORKSPACE];
  try {
    const { edits, lock }: SwapRecord = JSON.parse(gunzipSync(bytes).toString());
    return { edits: edits.filter((edit) => editable.includes(edit.file)), lock };
  } catch {
    throw new Error(`${file} is damaged. Restore it from version control.`);
  }
}

export function writeRecord(draft: Draft, file: string, record: SwapRecord): void {
  draft.write(file, gzipSync(JSON.stringify(record)));
}
