import { Highlight, Prism } from 'prism-react-renderer';
import type { Token } from 'prism-react-renderer';
import { memo } from 'react';

// Prism would read what is inside our <Style> as CSS.
Reflect.deleteProperty(Prism.languages.tsx ?? {}, 'style');

// The renderer brings no shell, and the manual's commands need no more than this.
Prism.languages.sh = {
  comment: { pattern: /(^|\s)#.*/, lookbehind: true },
  string: /'[^'\n]*'|"[^"\n]*"/,
  function: { pattern: /(^|&& )[a-z]+\b/m, lookbehind: true },
};
Prism.languages.diff = { inserted: /^\+.*/m, deleted: /^-.*/m };
Prism.languages.mjs = Prism.languages.js ?? {};

/** The colours are in source.css. */
const UNSTYLED = { plain: {}, styles: [] };

/** A token with no colour of its own needs no element. */
const isPlain = ({ types }: Token) => types.length === 1 && types[0] === 'plain';

export const Code = memo(function Code({
  code,
  language = 'tsx',
}: {
  code: string;
  language?: string;
}) {
  return (
    <Highlight code={code.trimEnd()} language={language} theme={UNSTYLED}>
      {({ tokens, getTokenProps }) => (
        <pre tabIndex={0}>
          {tokens.map((line, row) => (
            <div key={row}>
              {line.map((token, at) =>
                isPlain(token) ? token.content : <span key={at} {...getTokenProps({ token })} />,
              )}
            </div>
          ))}
        </pre>
      )}
    </Highlight>
  );
});
