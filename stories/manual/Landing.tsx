import type { Root } from 'hast';
import { Link } from '../frame/Link';
import { Markdown, Sample } from './Markdown';
import type { PageData, PageRef } from './types';
import { useAnchor } from './useAnchor';
import './manual.css';
import './landing.css';

const part = (children: Root['children']): Root => ({ type: 'root', children });

/** The manual's contents, under the README's first sample and the pages to begin with. */
export function Landing({ tree, start, sample }: PageData & { start: PageRef[]; sample?: string }) {
  const firstSection = tree.children.findIndex(
    (node) => 'tagName' in node && node.tagName === 'h2',
  );
  useAnchor();
  return (
    <main className="page manual">
      <div className="markdown hero">
        <Markdown tree={part(tree.children.slice(0, firstSection))} />
        <div className="row wrap">
          {start.map(({ title, href }, at) => (
            <Link key={href} className={at === 0 ? 'button primary' : 'button'} href={href}>
              {title}
            </Link>
          ))}
        </div>
        {sample && <Sample code={sample} language="tsx" />}
      </div>
      <div className="markdown contents">
        <Markdown tree={part(tree.children.slice(firstSection))} />
      </div>
    </main>
  );
}
