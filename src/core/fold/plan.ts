import { createElement } from 'react';
import { propsAt } from './frame.js';
import { shared } from '../react/shared.js';
import { defaultsStep } from './step.js';
import type { Step } from './step.js';
import type { AnyComponent, Props } from '../types/enhancer.js';

/** A run of our wrappers, as the work of one component. */
export interface Plan {
  readonly steps: Step[];
  /** `targets[n]` is the component to render after `n` steps; the last one is the base. */
  readonly targets: AnyComponent[];
  /** No step needs anything of React. */
  readonly pure: boolean;
  readonly hooks: boolean;
  /** Set once one of the chain's handlers has been called ahead of a commit. */
  calledInRender?: boolean;
}

interface Statics {
  defaultProps?: Props;
  propTypes?: unknown;
}

/** The step and the base of each wrapper that folds. Not a static, which other HOCs would copy. */
export const links = /* @__PURE__ */ shared(
  'links',
  () => new WeakMap<object, [Step, AnyComponent]>(),
);

/** Creating an element is what makes React check a component's `propTypes`. */
const propTypesStep = (Wrapper: AnyComponent): Step => ({
  ...defaultsStep({}),
  run: (frame, index) => void createElement(Wrapper as string, propsAt(frame, index)),
});

/** Follows `Component` inwards for as long as it is one of our wrappers, and changes none of them. */
export function planOf(Component: AnyComponent): Plan {
  const steps: Step[] = [];
  const targets = [Component];
  const add = (step: Step): void => {
    steps.push(step);
    targets.push(Component);
  };
  for (let link; (link = links.get(Component as object));) {
    const { defaultProps } = Component as Statics;
    if (process.env.NODE_ENV !== 'production') {
      if (steps.length && (Component as Statics).propTypes) add(propTypesStep(Component));
    }
    if (defaultProps) add(defaultsStep(defaultProps));
    Component = link[1];
    add(link[0]);
  }
  return {
    steps,
    targets,
    pure: steps.every((step) => step.needs === 'nothing'),
    hooks: steps.some((step) => step.needs === 'hooks'),
  };
}
