import { createTwoFilesPatch, diffLines } from 'diff';
import { migrate } from '../../migrate/index.js';
import type { Finding, Project } from '../../migrate/index.js';
import type { App } from './app.js';
import { readText, writeWhole } from './files.js';
import { prettify } from './prettier.js';

export interface FileResult {
  /** From the working folder, with `/`. */
  file: string;
  isChanged: boolean;
  converted: number;
  recomposed: number;
  usedRecompose: boolean;
  usesRecompose: boolean;
  findings: Finding[];
  packages: string[];
  /** With `--dry`. */
  diff?: string;
}

/** For each line of `to`, from 1, the line of `from` that it was or that it follows. */
function lineMap(from: string, to: string): number[] {
  const lines = [0];
  let line = 1;
  for (const { added, removed, count } of diffLines(from, to, { ignoreWhitespace: true })) {
    for (let index = 0; index < count; index++) {
      if (!removed) lines.push(line);
      if (!added) line++;
    }
  }
  return lines;
}

interface Job {
  path: string;
  file: string;
  app: App;
  project: Project;
  isDry: boolean;
  warn: (message: string) => void;
}

export async function migrateFile({
  path,
  file,
  app,
  project,
  isDry,
  warn,
}: Job): Promise<FileResult> {
  const before = readText(path);
  const { text, findings, ...counts } = migrate(before, path, project);
  if (text === before) return { file, isChanged: false, findings, ...counts };

  const after = await prettify(app, path, before, text).catch((error: Error) => {
    warn(`${file} is not formatted, because Prettier failed: ${error.message.split('\n')[0]}`);
    return text;
  });
  if (!isDry) writeWhole(path, after);

  // A finding gives its line in the file as it is on the disk.
  const onDisk = isDry ? before : after;
  const lines = findings.length > 0 && onDisk !== text ? lineMap(onDisk, text) : [];
  return {
    file,
    isChanged: true,
    findings: findings.map((each) => ({ ...each, line: lines[each.line] ?? each.line })),
    ...counts,
    diff: isDry
      ? createTwoFilesPatch(`a/${file}`, `b/${file}`, before, after, undefined, undefined, {
          context: 3,
        }).replace(/^=+\n/, '')
      : undefined,
  };
}
