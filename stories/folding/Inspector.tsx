import { Profiler, useEffect, useRef, useState } from 'react';
import type { CSSProperties, ReactElement } from 'react';
import { Card } from '../frame/parts';
import { readTree } from './fibers';
import type { Mounted } from './fibers';
import './folding.css';

const kindOf = (name: string) =>
  name.includes('(') ? 'wrapper' : name === 'PassThrough' ? 'spacer' : 'base';

function Tree({ label, tree }: { label: string; tree: Mounted[] }) {
  return (
    <ol className="tree" aria-label={label}>
      {tree.map(({ name, renders }, depth) => (
        <li key={depth} className={kindOf(name)} style={{ '--depth': depth } as CSSProperties}>
          {/* A new key plays the flash again. */}
          <code key={renders}>
            {name.split(/(?<=\()/).map((part, at) => (
              <span key={at}>{part}</span>
            ))}
          </code>
          <data value={renders}>
            {renders}
            <span className="visually-hidden"> renders</span>
          </data>
        </li>
      ))}
    </ol>
  );
}

/** Mounts `children`, and draws the components that React made of them. */
export function Inspector({ title, children }: { title: string; children: ReactElement }) {
  const host = useRef<HTMLDivElement>(null);
  const latest = useRef<Mounted[]>([]);
  const [tree, setTree] = useState<Mounted[]>([]);

  function inspect() {
    if (!host.current) return;
    const next = readTree(host.current, latest.current);
    // Drawing is a commit too, and must not lead to another.
    if (next.every(({ renders }, at) => renders === latest.current[at]?.renders)) return;
    setTree((latest.current = next));
  }
  useEffect(inspect, []);

  const wrappers = tree.filter(({ name }) => kindOf(name) === 'wrapper').length;
  const count = (
    <span className="pill">{wrappers === 1 ? '1 wrapper' : `${wrappers} wrappers`}</span>
  );
  return (
    <Card title={title} aside={count}>
      <Profiler id={title} onRender={inspect}>
        <div ref={host} role="group" aria-label={title}>
          {children}
        </div>
      </Profiler>
      <div className="row spread tree-head" aria-hidden>
        <span>Component</span>
        <span>Renders</span>
      </div>
      <Tree label={`${title} tree`} tree={tree} />
    </Card>
  );
}
