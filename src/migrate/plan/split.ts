// In recompose each link is a component. These are the cases where it shows.
import { keysRead, usesWhole } from '../read/propsUse.js';
import type { Step, Traits } from './step.js';

/**
 * React calls an inner link's callbacks first, but a component's hooks in their order. So a later
 * state is declared above the earlier ones, if nothing that it would pass matters to it.
 */
function canGoFirst(step: Step, group: Step[]): boolean {
  const passed = group.slice(group.findIndex((each) => each.hasCallbacks));
  const keys = step.uses.flatMap(keysRead);
  if (step.uses.some(usesWhole) || step.hasEffects) return false;
  if (keys.length > 0 && group.some((each) => each.isOpen || each.replacesProps)) return false;
  return passed.every(
    (each) =>
      !(step.runsCode && each.runsCode) &&
      !keys.some((key) => each.provides.includes(key) || each.changes?.includes(key)),
  );
}

/** Whether `step` would behave otherwise in the component that holds `group`. */
export function mustSplit(group: Step[], step: Step): boolean {
  const has = (trait: keyof Traits): boolean => group.some((each) => each[trait]);
  const actions = has('hasState') ? group.flatMap((each) => each.actions ?? []) : [];
  return Boolean(
    // A branch or a new key resets the state of what follows.
    (step.hasHooks && (has('exits') || has('mayAddKey'))) ||
    // A change of state never ran the links before it.
    (step.hasState && (has('isUnrepeatable') || has('seesUpdates'))) ||
    // Inner links mount and update first.
    (step.hasEffects && has('hasEffects')) ||
    (step.seesUpdates && has('hasCallbacks')) ||
    (step.hasCallbacks && has('hasCallbacks') && !canGoFirst(step, group)) ||
    // A component that sets its own state as it renders starts again, and shows nothing between.
    actions.some((key) => step.mayCall?.(key)),
  );
}
