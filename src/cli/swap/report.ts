import type { Draft } from './draft.js';
import type { Edit } from './edits.js';
import { isObject } from './json.js';
import { runProgram } from './program.js';
import type { Project } from './project.js';

const LONGEST_LIST = 12;

export function listOf(items: string[]): string {
  const rest = items.length > LONGEST_LIST ? [`and ${items.length - LONGEST_LIST} more`] : [];
  return [...items.slice(0, LONGEST_LIST), ...rest].map((item) => `  ${item}`).join('\n');
}

function describeEdit({ path, before, after }: Edit): string[] {
  // An object is only the parent that another edit needed.
  const line = (sign: string, value: unknown): string[] =>
    value === undefined || isObject(value)
      ? []
      : [`    ${sign} ${path.join('.')}: ${JSON.stringify(value)}`];
  return [...line('-', before), ...line('+', after)];
}

/** Each file that changes, with its edits. */
export function describeChanges(draft: Draft, edits: Edit[]): string[] {
  return draft
    .changes()
    .flatMap(({ file, kind }) => [
      `  ${file} (${kind})`,
      ...edits.filter((edit) => edit.file === file).flatMap(describeEdit),
    ]);
}

async function ignoredByGit({ root }: Project, files: string[]): Promise<string[]> {
  try {
    const { stdout } = await runProgram(
      ['git', '-c', 'core.quotePath=false', 'check-ignore', '--', ...files],
      root,
    );
    return stdout.split(/\r?\n/).filter(Boolean);
  } catch {
    // Without git, nothing is ignored.
    return [];
  }
}

/** What to commit: the changed files, and `needed` ones that a fresh clone cannot do without. */
export async function describeCommit(
  project: Project,
  draft: Draft,
  needed: string[] = [],
): Promise<string[]> {
  const files = [...new Set([...needed, ...draft.changes().map(({ file }) => file)])];
  const lines = files.length ? [`Commit ${files.join(', ')}.`] : [];
  if (project.manager === 'berry')
    lines.push('If you keep .pnp.cjs and .yarn/cache in git, commit those too.');
  const ignored = await ignoredByGit(
    project,
    files.filter((file) => file !== project.lockfile && draft.read(file)),
  );
  if (ignored.length) lines.push(`git ignores ${ignored.join(', ')}. Use "git add --force".`);
  return lines;
}
