import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** A file's bytes, or `null` if there is no such file. */
type Content = Buffer | null;

const same = (a: Content, b: Content): boolean => (a && b ? a.equals(b) : a === b);

export const readIfThere = (path: string): Content =>
  existsSync(path) ? readFileSync(path) : null;

export function decode(file: string, bytes: Buffer): string {
  const text = bytes.toString();
  // Anything else would be damaged on its way back to the disk.
  if (text.includes('\0') || !bytes.equals(Buffer.from(text))) {
    throw new Error(`${file} is not in UTF-8. Save it in that encoding.`);
  }
  return text;
}

function put(path: string, content: Content): void {
  if (same(readIfThere(path), content)) return;
  if (content) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return;
  }
  rmSync(path);
  if (!readdirSync(dirname(path)).length) rmdirSync(dirname(path));
}

/** Changes to a project's files. They stay in memory until saved, and can be taken back after. */
export class Draft {
  private readonly files = new Map<string, { before: Content; after: Content }>();

  constructor(private readonly root: string) {}

  private open(file: string): { before: Content; after: Content } {
    let state = this.files.get(file);
    if (!state) {
      const content = readIfThere(join(this.root, file));
      state = { before: content, after: content };
      this.files.set(file, state);
    }
    return state;
  }

  read(file: string): Content {
    return this.open(file).after;
  }

  text(file: string): string | null {
    const bytes = this.read(file);
    return bytes && decode(file, bytes);
  }

  write(file: string, content: string | Content): void {
    this.open(file).after = typeof content === 'string' ? Buffer.from(content) : content;
  }

  /** Takes over what another program has written to `file`. */
  adopt(file: string): void {
    this.write(file, readIfThere(join(this.root, file)));
  }

  changes(): { file: string; kind: 'added' | 'changed' | 'removed' }[] {
    return [...this.files]
      .filter(([, { before, after }]) => !same(before, after))
      .map(([file, { before, after }]) => {
        if (!before) return { file, kind: 'added' };
        return { file, kind: after ? 'changed' : 'removed' };
      });
  }

  /** Writes every file, or none. */
  save(): void {
    try {
      for (const [file, { after }] of this.files) put(join(this.root, file), after);
    } catch (error) {
      this.restore();
      throw error;
    }
  }

  /** Also undoes what another program did to any file that was read. */
  restore(): void {
    for (const [file, { before }] of this.files) put(join(this.root, file), before);
  }
}
