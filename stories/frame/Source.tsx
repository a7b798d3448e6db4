import { useState } from 'react';
import { Code } from './Code';
import { CopyButton } from './CopyButton';

/** File names, with their text as imported by `?raw`. */
export type Files = Record<string, string>;

/** The files of a demo, one at a time, to read and to copy. */
export function Source({ files }: { files: Files }) {
  const [chosen, choose] = useState(0);
  const entries = Object.entries(files);
  const [name, code] = entries[chosen] ?? ['', ''];
  return (
    <div className="source">
      <div className="source-bar">
        <div className="source-files">
          {entries.map(([each], at) => (
            <button key={each} aria-pressed={at === chosen} onClick={() => choose(at)}>
              {each}
            </button>
          ))}
        </div>
        <CopyButton text={code} what={name} />
      </div>
      <Code key={name} code={code} />
    </div>
  );
}

export function Command({ children }: { children: string }) {
  return (
    <div className="source command">
      <code>{children}</code>
      <CopyButton text={children} what={children} />
    </div>
  );
}
