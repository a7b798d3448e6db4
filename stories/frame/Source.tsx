import { Highlight, Prism } from 'prism-react-renderer';
import { useState } from 'react';
import { CopyButton } from './CopyButton';

/** File names, with their text as imported by `?raw`. */
export type Files = Record<string, string>;

// Prism would read what is inside our <Style> as CSS.
Reflect.deleteProperty(Prism.languages.tsx ?? {}, 'style');

/** The colours are in source.css. */
const UNSTYLED = { plain: {}, styles: [] };

function Code({ code }: { code: string }) {
  return (
    <Highlight code={code.trimEnd()} language="tsx" theme={UNSTYLED}>
      {({ tokens, getTokenProps }) => (
        <pre tabIndex={0}>
          {tokens.map((line, row) => (
            <div key={row}>
              {line.map((token, at) => (
                <span key={at} {...getTokenProps({ token })} />
              ))}
            </div>
          ))}
        </pre>
      )}
    </Highlight>
  );
}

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
