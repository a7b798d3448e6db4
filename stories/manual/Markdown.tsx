import type { Element, Nodes } from 'hast';
import { toJsxRuntime } from 'hast-util-to-jsx-runtime';
import type { Components } from 'hast-util-to-jsx-runtime';
import { toText } from 'hast-util-to-text';
import { createElement } from 'react';
import type { ComponentProps, ReactNode } from 'react';
import { Fragment, jsx, jsxs } from 'react/jsx-runtime';
import { Code } from '../frame/Code';
import { CopyButton } from '../frame/CopyButton';
import { Link } from '../frame/Link';
import { Demo } from './Demo';
import './table.css';

interface NodeProps {
  node: Element;
  children?: ReactNode;
}

export const Sample = ({ code, language }: { code: string; language: string }) => (
  <div className="source sample">
    <CopyButton text={code} what="the sample" />
    <Code code={code} language={language} />
  </div>
);

function Pre({ node }: NodeProps) {
  const [code] = node.children;
  const classes = code?.type === 'element' ? String(code.properties.className) : '';
  return <Sample code={toText(node)} language={/language-(\w+)/.exec(classes)?.[1] ?? 'text'} />;
}

function Heading({ node, children }: NodeProps) {
  const id = String(node.properties.id);
  return (
    <div className="anchored">
      {createElement(node.tagName, { id }, children)}
      <Link href={`#${id}`} aria-label={`Link to ${toText(node)}`}>
        #
      </Link>
    </div>
  );
}

// A wide table scrolls by itself, so the keyboard must be able to reach it.
const Table = ({ children }: NodeProps) => (
  <div className="table" tabIndex={0}>
    <table>{children}</table>
  </div>
);

// Markdown has no table without a header, so a corner with nothing to say is an empty one.
const HeaderCell = ({ node, ...props }: NodeProps) =>
  createElement(toText(node) ? 'th' : 'td', props);

const components = {
  a: ({ node, ...props }: NodeProps & ComponentProps<'a'>) => <Link {...props} />,
  demo: ({ title }: { title: string }) => <Demo title={title} />,
  h2: Heading,
  h3: Heading,
  h4: Heading,
  pre: Pre,
  table: Table,
  th: HeaderCell,
};

/** Draws parsed Markdown. */
export const Markdown = ({ tree }: { tree: Nodes }): ReactNode =>
  toJsxRuntime(tree, {
    Fragment,
    jsx,
    jsxs,
    passNode: true,
    components: components as Partial<Components>,
  });
