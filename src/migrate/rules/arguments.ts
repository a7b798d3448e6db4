// What the rules have in common in reading their arguments.
import type { NodePath } from '@babel/traverse';
import type { Link } from '../read/links.js';
import { isFunction } from '../read/syntax.js';
import { resolve, stringOf } from '../read/values.js';
import { Unsafe } from '../reasons.js';
import type { Body } from '../write/Body.js';
import type { Code, Variable } from '../write/code.js';
import { copy } from '../write/copy.js';
import type { Output } from '../write/Output.js';

export const unknownArgument = (link: Link, what: string): Unsafe =>
  new Unsafe(
    'unknown-argument',
    `${link.name} is given ${what} that cannot be read from this file.`,
  );

export function argument(link: Link, index: number): NodePath {
  const path = link.args[index];
  if (!path) throw new Unsafe('unknown-argument', `${link.name} lacks an argument.`);
  return path;
}

/** React keeps these two for itself, so they never were props. */
export function checkKeys(link: Link, keys: (string | undefined)[]): void {
  const reserved = keys.find((key) => key === 'key' || key === 'ref');
  if (reserved) throw new Unsafe('reserved-prop', `${link.name} sets ${reserved}.`);
}

/** The name of a prop, which a factory may know only when it runs. */
export interface PropName {
  path: NodePath;
  text?: string;
}

export function propName(link: Link, path: NodePath): PropName {
  if (isFunction(resolve(path)) || resolve(path).isObjectExpression())
    throw unknownArgument(link, 'a name');
  const text = stringOf(path);
  checkKeys(link, [text]);
  return { path, text };
}

export function provide(body: Body, { path, text }: PropName, value: Variable): void {
  if (text === undefined)
    body.props.add({ kind: 'computed', key: body.hoists.once('propName', path), value });
  else body.props.set(text, value);
}

export const knownNames = (...names: PropName[]): string[] =>
  names.flatMap(({ text }) => text ?? []);

export function typeArgument(output: Output, link: Link, index: number): Code | undefined {
  const path = link.types[index];
  return path?.isTSType() ? copy(output, path) : undefined;
}

/** The type that a link's type arguments gave to its function of the props. */
export function functionType(
  output: Output,
  link: Link,
  props: number,
  result: number | string,
): Code | undefined {
  const input = typeArgument(output, link, props);
  const returned = typeof result === 'string' ? result : typeArgument(output, link, result);
  return (
    (input ?? (typeof result === 'number' ? returned : undefined)) && [
      '(props: ',
      input ?? 'any',
      ') => ',
      returned ?? 'any',
    ]
  );
}

/** The same for its test of old and new props. */
export function testType(output: Output, link: Link, props: number): Code | undefined {
  const input = typeArgument(output, link, props);
  return input && ['(props: ', input, ', nextProps: ', input, ') => boolean'];
}
