import type { NodePath } from '@babel/traverse';
import type { PropsFunction } from '../read/propsUse.js';
import { child, rangeOf } from '../read/syntax.js';
import type { Body } from './Body.js';
import { statementsOf } from './functions.js';
import { move } from './move.js';
import type { Moved } from './move.js';

/** Makes all that a movable function does before it returns `result` part of the component. */
export function splice(body: Body, { path: fn, use }: PropsFunction, result: NodePath): Moved {
  const moved = move(body, fn, use, { isSpliced: true });
  const block = child(fn, 'body');
  const end = rangeOf(result.parentPath as NodePath).start;
  const before = block.isBlockStatement() ? statementsOf(body.output, block, moved, end) : [];
  for (const line of [...moved.preamble, ...before]) body.add(line);
  return moved;
}
