import type { Chain } from '../read/chains.js';
import { libraryExport } from '../read/imports.js';
import { keysRead, usesWhole } from '../read/propsUse.js';
import { child, typeArguments, uncast } from '../read/syntax.js';
import type { Project, Typing } from '../types.js';
import type { Step } from './step.js';

/** Whether all that the step reads has a type: declared, or that of an earlier variable. */
function hasTypes(step: Step, before: Step[]): boolean {
  const canInfer = step.link?.isMainEntry && !before.some((each) => each.isOpen || each.changes);
  const inferred = canInfer ? before.flatMap(({ provides }) => provides) : [];
  return step.uses.every(
    (use) =>
      use.type ||
      use.needsNoType ||
      (!usesWhole(use) && keysRead(use).every((key) => inferred.includes(key))),
  );
}

export function typingOf(
  { links, compose }: Chain,
  components: Step[][],
  project: Project,
): Typing {
  const joiner = compose && libraryExport(uncast(child(compose, 'callee')));
  const own = [...links.filter(({ name }) => name), ...(joiner ? [joiner] : [])];
  const isInferred = own.some(({ isMainEntry }) => isMainEntry);
  const hasArguments =
    links.some(({ types }) => types.length > 0) || (!!joiner && typeArguments(compose).length > 0);
  const hasPackage = own.every(
    ({ library }) => project.hasRecomposeTypes || library === 'enfold/recompose',
  );
  return {
    isTyped: components.every((steps) =>
      steps.every((step, index) => hasTypes(step, steps.slice(0, index))),
    ),
    isChecked: isInferred || hasArguments || hasPackage,
    isInferred,
  };
}

export const UNTYPED: Typing = { isTyped: false, isChecked: false, isInferred: false };
