import { parse as babelParse } from '@babel/parser';
import type { ParserPlugin } from '@babel/parser';
import traverse from '@babel/traverse';
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';

export interface SourceFile {
  name: string;
  text: string;
  isTypeScript: boolean;
  comments: t.Comment[];
  program: NodePath<t.Program>;
}

const isTypeScript = (name: string): boolean => /\.[cm]?tsx?$/.test(name);

function pluginsFor(name: string): ParserPlugin[] {
  const proposals: ParserPlugin[] = ['decorators-legacy', 'exportDefaultFrom', 'functionBind'];
  if (!isTypeScript(name)) return ['jsx', 'doExpressions', ...proposals];
  return name.endsWith('x') ? ['jsx', 'typescript', ...proposals] : ['typescript', ...proposals];
}

/** Throws a `SyntaxError` that gives the line. */
export function parse(text: string, name: string): t.File {
  const parseWith = (...more: ParserPlugin[]): t.File =>
    babelParse(text, {
      sourceType: 'unambiguous',
      plugins: [...pluginsFor(name), ...more],
      allowReturnOutsideFunction: true,
      attachComment: false,
    });
  if (isTypeScript(name)) return parseWith();
  if (text.includes('@flow')) return parseWith('flow');
  // Flow's plugin is slow on JSX, and few files have its types without its comment.
  try {
    return parseWith();
  } catch {
    return parseWith('flow');
  }
}

/** Parses the text and works out its scopes. */
export function readFile(text: string, name: string): SourceFile {
  // Babel keeps every path in a WeakMap, which makes each garbage collection slow.
  traverse.cache.clear();
  const ast = parse(text, name);
  let program!: NodePath<t.Program>;
  traverse(ast, {
    Program(path) {
      program = path;
      path.skip();
    },
  });
  return { name, text, isTypeScript: isTypeScript(name), comments: ast.comments ?? [], program };
}

/** `Menu` for `Menu.js` and for `Menu/index.js`. */
export function fileStem(fileName: string): string {
  const [name = '', folder = ''] = fileName.split(/[\\/]/).reverse();
  const stem = name.split('.')[0] ?? '';
  return (stem === 'index' ? folder : stem) || 'Component';
}
