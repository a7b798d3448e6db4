import type { NodePath } from '@babel/traverse';
import type { PropsFunction } from '../read/propsUse.js';
import { child, isCall, keyOf, subtree, variableName } from '../read/syntax.js';
import type { Traits } from './step.js';

const nameOf = (path: NodePath): string => variableName(path) ?? keyOf(path) ?? '';

/** recompose ran a base, a mapper and a test in a function component, so each may call hooks. */
export function hookTraits({ path, source }: PropsFunction): Traits {
  const callees = source
    ? subtree(source)
        .filter(isCall)
        .map((call) => child(call, 'callee'))
    : [path];
  const hooks = callees.map(nameOf).filter((name) => /^use([A-Z\d]|$)/.test(name));
  if (hooks.length === 0) return { hasHooks: !source };
  const hasEffects = hooks.some(
    (name) => !/^use(State|Reducer|Context|Memo|Callback|Ref)$/.test(name),
  );
  return { hasHooks: true, hasState: true, hasEffects, seesUpdates: hasEffects };
}
