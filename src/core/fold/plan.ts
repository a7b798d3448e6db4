import { createElement } from 'react';
import { shared } from '../react/shared.js';
import type { AnyComponent, Props } from '../types/enhancer.js';
import type { Plan, Step } from './render.js';
import { defaultsStep } from './steps/map.js';

/** The step and the base of each wrapper that folds. Not a static, which other HOCs would copy. */
export const links = /* @__PURE__ */ shared(
  'links.3',
  () => new WeakMap<object, { step: Step; Base: AnyComponent }>(),
);

/** Whether the steps after this one may be skipped. */
export const maySkip = ({ kind }: Step): boolean => kind === 'branch' || kind === 'blocker';

/** Creating an element is what makes React check a component's `propTypes`. */
const propTypesStep = (Wrapper: AnyComponent): Step => ({
  kind: 'map',
  run: (render) => createElement(Wrapper as string, render.read()),
  apply() {},
});

/** Follows `Outer` inwards through our wrappers, for as long as `folds` agrees. Changes none. */
export function planOf(
  Outer: AnyComponent,
  folds: (Wrapper: AnyComponent, step: Step) => boolean = () => true,
): Plan {
  const steps: Step[] = [];
  const inner: AnyComponent[] = [];
  let Component = Outer;
  const add = (step: Step): void => {
    steps.push(step);
    inner.push(Component);
  };
  for (let link = links.get(Outer as object); link; link = links.get(Component as object)) {
    // React makes us call a hook in every render, so none can follow a step that may skip it.
    if (!folds(Component, link.step) || (link.step.kind === 'hook' && steps.some(maySkip))) break;
    const { defaultProps, propTypes } = Component as { defaultProps?: Props; propTypes?: object };
    if (process.env.NODE_ENV !== 'production' && propTypes && Component !== Outer) {
      add(propTypesStep(Component));
    }
    if (defaultProps) add(defaultsStep(defaultProps));
    Component = link.Base;
    add(link.step);
  }
  const base = steps[steps.length - 1]?.asBase?.(Component);
  if (base) steps.pop();
  const kinds = steps.map(({ kind }) => kind);
  return {
    steps,
    inner,
    base: base ?? Component,
    isForgetful: kinds.every((kind) => kind === 'map' || kind === 'branch'),
    isStateOnly: kinds.every((kind) => kind === 'state'),
    hasHandlers: kinds.includes('handlers'),
    around: steps.find((step) => step.around)?.around,
    lastHook: kinds.lastIndexOf('hook'),
    isCalledEarly: false,
  };
}
