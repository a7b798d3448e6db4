// Follows a setter down the chain, to learn what it is called with.
import type { NodePath } from '@babel/traverse';
import { keptKeys, usesWhole } from '../read/propsUse.js';
import { callOf, children } from '../read/syntax.js';
import { isNeverSameObject } from '../read/values.js';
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
  /** Someone could tell if setting the same value did not render. */
  alwaysRenders: boolean;
}

export function setterNeeds(key: string | undefined, later: Part[]): SetterNeeds {
  const calls = key === undefined ? undefined : callsOf(key, later);
  if (!calls || calls.some((args) => args.length > 1 || args[0]?.isSpreadElement())) {
    return { callbacks: true, alwaysRenders: true };
  }
  const isWatched = later.some(
    (part) => part.kind === 'step' && (part.seesUpdates || part.isUnrepeatable),
  );
  const mayBeSame = calls.some(([value]) => value && !isNeverSameObject(value));
  return { callbacks: false, alwaysRenders: mayBeSame || (isWatched && calls.length > 0) };
}
