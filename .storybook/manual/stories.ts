import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { loadCsf } from 'storybook/internal/csf-tools';

export interface StoryFile {
  /** From the root of the checkout. */
  file: string;
  title: string;
  /** The id of its first story. */
  storyId: string;
}

export function storyFiles(root: string): StoryFile[] {
  return readdirSync(path.join(root, 'stories'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.stories.tsx'))
    .flatMap((name) => {
      const file = path.posix.join('stories', ...name.split(path.sep));
      const code = readFileSync(path.join(root, file), 'utf8');
      const { meta, stories } = loadCsf(code, { fileName: file, makeTitle: String }).parse();
      const [first] = stories;
      return meta?.title && first ? { file, title: meta.title, storyId: first.id } : [];
    });
}
