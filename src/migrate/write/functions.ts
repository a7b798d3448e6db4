import type { NodePath } from '@babel/traverse';
import type { PropsFunction } from '../read/propsUse.js';
import { isAnnotated, keysRead, usesWhole } from '../read/propsUse.js';
import { child, children, rangeOf } from '../read/syntax.js';
import type { Body } from './Body.js';
import { Variable, block, call, indent } from './code.js';
import type { Code } from './code.js';
import { copy, copyRange, innerRange } from './copy.js';
import { move } from './move.js';
import type { Moved } from './move.js';
import type { Output } from './Output.js';
import { declaredType } from './propsType.js';

/** `return value`, in brackets if the value starts a line of its own in the source. */
export function returning(output: Output, value: NodePath, { edits }: Moved): Code {
  const text = copy(output, value, edits);
  const { loc } = value.node;
  const isTall = loc?.start.line !== loc?.end.line && /^JSX|^(Logical|Binary)/.test(value.type);
  return output.statement('return ', isTall ? ['(', indent(['\n', text]), '\n)'] : text);
}

/** The statements of a block, up to `end`. */
export function statementsOf(output: Output, body: NodePath, moved: Moved, end?: number): Code[] {
  const range = innerRange(output, body, end);
  // A statement that is dropped takes the space after it, which may reach past the range.
  const edits = moved.edits.map((edit) =>
    edit.start < range.end ? { ...edit, end: Math.min(edit.end, range.end) } : edit,
  );
  const isDropped = edits.some(
    (edit) =>
      edit.start === range.start &&
      edit.end === range.end &&
      Array.isArray(edit.code) &&
      edit.code.length === 0,
  );
  if (range.start === range.end || isDropped) return [];
  // Without semicolons, a bracket would go on with the statement that is now above it.
  const mayJoin = !output.style.semicolon && '([`'.includes(output.file.text.charAt(range.start));
  return [[mayJoin ? ';' : '', copyRange(output, range, edits)]];
}

/** All that a function does, as statements. */
export function allStatements(output: Output, fn: NodePath, moved: Moved): Code[] {
  const body = child(fn, 'body');
  const own = body.isBlockStatement()
    ? statementsOf(output, body, moved)
    : [returning(output, body, moved)];
  return [...moved.preamble, ...own];
}

/** What follows the arrow or the parameters of a function. */
export function functionBody(output: Output, fn: NodePath, moved: Moved): Code {
  const body = child(fn, 'body');
  if (moved.preamble.length > 0) return block(allStatements(output, fn, moved));
  return body.isBlockStatement()
    ? copy(output, body, moved.edits)
    : arrowResult(output, body, moved);
}

export function arrowResult(output: Output, value: NodePath, { edits }: Moved): Code {
  const text = copy(output, value, edits);
  return output.file.text[rangeOf(value).start] === '{' ? ['(', text, ')'] : text;
}

export interface Naming {
  /** For a const, if the function needs one. */
  name: string;
  /** For that const, in TypeScript. */
  type?: Code;
}

/** The props as an argument: only those that the function reads, where that is known. */
export function propsFor({ output, hoists, props }: Body, { source, use }: PropsFunction): Code {
  if (hoists.typing.isTyped) {
    if (use.type) {
      return props.as(declaredType(output, use.type), usesWhole(use) ? undefined : keysRead(use))
        .whole;
    }
    return use.needsNoType ? [props.whole().whole, ' as never'] : props.pick(keysRead(use));
  }
  // A type may ask for props that the code does not read.
  const isTyped =
    output.file.isTypeScript || (source && isAnnotated(children(source, 'params')[0]));
  return usesWhole(use) || isTyped ? props.whole().whole : props.pick(keysRead(use));
}

/** A call of `callee`, which stands for `fn` and has the `type`, if any, that a link gave it. */
export function callOn(body: Body, callee: Code, fn: PropsFunction, type?: Code): Code {
  const { source, use } = fn;
  const takesNone = source?.node.params.length === 0 && !use.isHidden && !use.needsNoType;
  const hasType = type && callee instanceof Variable;
  return takesNone && !hasType ? call(callee) : call(callee, propsFor(body, fn));
}

/** A call of the function as it is. */
export function callWithProps(body: Body, fn: PropsFunction, { name, type }: Naming): Code {
  return callOn(body, body.hoists.once(name, fn.path, type), fn, type);
}

/** `() => ...`, which does what the function did with the present props. */
export function thunk(body: Body, fn: PropsFunction, naming: Naming): Code {
  if (!fn.movable || naming.type) return ['() => ', callWithProps(body, fn, naming)];
  return ['() => ', functionBody(body.output, fn.movable, move(body, fn.movable, fn.use))];
}
