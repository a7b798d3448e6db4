import { useDeferredValue, useMemo, useState } from 'react';
import { migrate } from '../../src/migrate';
import type { Migration } from '../../src/migrate';
import { Choice } from '../frame/parts';
import { Source } from '../frame/Source';
import { EXAMPLES } from './examples';
import './migrate.css';

type Example = keyof typeof EXAMPLES;

const FILES = { JavaScript: 'Example.jsx', TypeScript: 'Example.tsx' };

const NAMES = `branch, compose, defaultProps, flattenProp, hoistStatics, lifecycle, mapProps,
  onlyUpdateForKeys, pure, renameProp, renameProps, renderComponent, renderNothing, setDisplayName,
  setPropTypes, setStatic, shouldUpdate, withHandlers, withProps, withPropsOnChange, withReducer,
  withState, withStateHandlers, withContext, getContext`.split(/,\s+/);

/** A chain that is pasted without its imports gets them, on its first line. */
function withImports(text: string): string {
  if (/['"](react-recompose|recompose|enfold)\b/.test(text)) return text;
  const isDeclared = (name: string) =>
    RegExp(`(import|const|function) [^=(;]*\\b${name}\\b`).test(text);
  const used = NAMES.filter((name) => RegExp(`\\b${name}\\b`).test(text) && !isDeclared(name));
  return used.length > 0 ? `import { ${used.join(', ')} } from 'recompose';\n${text}` : text;
}

function attempt(text: string, file: string): Migration | Error {
  try {
    return migrate(withImports(text), file);
  } catch (error) {
    return error as Error;
  }
}

function Outcome({ result }: { result: Migration | Error }) {
  if (result instanceof Error) return <p className="finding">{result.message}</p>;
  const count = result.converted + result.recomposed;
  return (
    <>
      <p className="muted">
        {count} {count === 1 ? 'chain' : 'chains'} converted.
      </p>
      {result.findings.map(({ line, message, advice }) => (
        <p className="finding" key={`${line} ${message}`}>
          <strong>Line {line}.</strong> {message} {advice}
        </p>
      ))}
    </>
  );
}

export function Playground() {
  const [text, setText] = useState(EXAMPLES.Counter);
  const [language, setLanguage] = useState<keyof typeof FILES>('JavaScript');
  const settled = useDeferredValue(text);
  const file = FILES[language];
  const result = useMemo(() => attempt(settled, file), [settled, file]);
  const examples = Object.keys(EXAMPLES) as Example[];

  return (
    <div className="playground">
      <Choice
        label="Examples"
        options={examples}
        value={examples.find((name) => EXAMPLES[name] === text) ?? ('' as Example)}
        onChange={(name) => setText(EXAMPLES[name])}
      />
      <Choice
        label="Language"
        options={['JavaScript', 'TypeScript'] as const}
        value={language}
        onChange={setLanguage}
      />
      <label className="field">
        Your chain
        <textarea
          value={text}
          wrap="off"
          spellCheck={false}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      <section className="field" aria-label="As hooks">
        As hooks
        <Source files={{ [file]: result instanceof Error ? '' : result.text }} />
      </section>
      <div className="outcome" role="status" aria-label="Outcome">
        <Outcome result={result} />
      </div>
    </div>
  );
}
