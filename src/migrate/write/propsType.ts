// No compiler says whether the types of two links fit, and `compose` never asked. So props take
// the type that the source declared by a cast, unless they are known to have it.
import type { NodePath } from '@babel/traverse';
import { child, isFunction } from '../read/syntax.js';
import { annotationOf, hasKey, parameterType } from '../read/types.js';
import { resolve } from '../read/values.js';
import { code } from './code.js';
import type { Code } from './code.js';
import { copy } from './copy.js';
import type { Output } from './Output.js';
import { print } from './print.js';
import type { Tag } from './tags.js';

export interface PropsType {
  code: Code;
  /** Where the source has it. */
  path?: NodePath;
  /** It is worked out from a component. */
  isDerived?: boolean;
}

export const ANY_OBJECT: PropsType = { code: 'object' };

/** For props whose type the source never names, where no spread needs one. */
export const UNCHECKED: PropsType = { code: 'never' };

export const declaredType = (output: Output, path: NodePath): PropsType => ({
  code: copy(output, path),
  path,
});

export const isSameType = ({ style }: Output, a?: PropsType, b?: PropsType): boolean =>
  !!a && !!b && print(a.code, style) === print(b.code, style);

export const surelyHas = (type: PropsType | undefined, key: string): boolean =>
  !!type?.path && hasKey(type.path, key) === true;

/** The type as one side of `&` or before `[]`. */
export const operand = ({ code: text, path }: PropsType): Code =>
  /^TS(Union|Conditional|Function)Type$/.test(path?.type ?? '') ? ['(', text, ')'] : text;

export const castTo = (type: PropsType): Code => [
  type === ANY_OBJECT || type === UNCHECKED ? ' as ' : ' as unknown as ',
  type.code,
];

/** What to cast the props of an element to. `createElement` may reject a `ComponentProps`. */
export const elementType = ({ usesJsx }: Output, type: PropsType): PropsType =>
  type.isDerived && !usesJsx ? UNCHECKED : type;

/**
 * A spread flattens `State & Handlers`, which then no longer fits itself if one of the two has an
 * index signature, as the handlers of `withStateHandlers` must.
 */
export const mayNotSpread = ({ file }: Output, { path }: PropsType): boolean =>
  !!path && /StateHandlerMap|withStateHandlers<|\[\w+: string\]/.test(file.text);

export const componentType = (output: Output, props?: Code): Code =>
  props ? code`${output.reactType('ComponentType')}<${props}>` : output.reactType('ComponentType');

/** The props of the component at `path`, which the new code calls `tag`. */
export function propsOf(output: Output, path: NodePath, tag: Tag): PropsType {
  const source = resolve(path);
  const holder = source.key === 'init' ? child(source.parentPath as NodePath, 'id') : undefined;
  if (isFunction(source) && !annotationOf(holder)) {
    if (source.node.params.length === 0) return ANY_OBJECT;
    const declared = parameterType(source);
    if (declared) return declaredType(output, declared);
  }
  const component = 'dom' in tag ? output.string(tag.dom) : ['typeof ', tag.name];
  // For a component without types they are `unknown`, which cannot be spread.
  return {
    code: code`${output.reactType('ComponentProps')}<${component}>${'dom' in tag ? '' : ' & object'}`,
    isDerived: true,
  };
}
