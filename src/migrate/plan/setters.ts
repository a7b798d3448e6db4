// Follows a setter down the chain, to learn what it is called with.
import type { NodePath } from '@babel/traverse';
import { isTimeless } from '../read/inert.js';
import { keptKeys, usesWhole } from '../read/propsUse.js';
import { callOf, children, isFunction } from '../read/syntax.js';
import { isNeverSameObject, isNewObject } from '../read/values.js';
import type { Part } from './step.js';

/** The arguments of every call of a prop, or nothing if the prop may go out of sight. */
function callsOf(key: string, later: Part[]): NodePath[][] | undefined {
  const calls: NodePath[][] = [];
  for (const part of later) {
    for (const use of part.uses) {
      if (usesWhole(use) || keptKeys(use).includes(key)) return undefined;
      for (const { path } of use.reads.filter((read) => read.key === key)) {
        const call = callOf(path);
        if (!call) return undefined;
        calls.push(children(call, 'arguments'));
      }
    }
    if (part.kind === 'step' && (part.replacesProps || part.provides.includes(key))) break;
  }
  return calls;
}

export interface SetterNeeds {
  callbacks: boolean;
  /** Someone could tell that `useState` skips a render for the same value, or calls an updater early. */
  classTiming: boolean;
}

/** Whether anything before the next blocker could tell a render that changes no prop. */
function isWatched(later: Part[]): boolean {
  for (const part of later) {
    if (part.kind === 'foreign') return true;
    if (part.kind === 'memo' && part.link.name !== 'shouldUpdate') return false;
    if (part.kind === 'step' && (part.seesUpdates || part.isUnrepeatable || part.showsRenders)) {
      return true;
    }
  }
  return false;
}

export function setterNeeds(key: string | undefined, later: Part[]): SetterNeeds {
  const calls = key === undefined ? undefined : callsOf(key, later);
  if (!calls || calls.some((args) => args.length > 1 || args[0]?.isSpreadElement())) {
    return { callbacks: true, classTiming: true };
  }
  const isEarly = ([value]: NodePath[]): boolean =>
    !!value && isFunction(value) && !isTimeless(value);
  const isSafe = ([value]: NodePath[]): boolean =>
    (!!value && isNewObject(value)) || (!isWatched(later) && (!value || isNeverSameObject(value)));
  return { callbacks: false, classTiming: calls.some(isEarly) || !calls.every(isSafe) };
}
