'use client';
import { copyProps, replaceProps, propsOf } from './layer.js';
import type { Layer } from './layer.js';
import { shared } from './shared.js';
import { defaultsStep } from './step.js';
import type { Step } from './step.js';
import type { AnyComponent, Enhancer, Props } from './types.js';
import { addressesReact, useSteps } from './useSteps.js';
import { renderBase, wrap } from './wrap.js';

interface Link {
  readonly step: Step;
  readonly Base: AnyComponent;
}

export interface Plan {
  readonly steps: Step[];
  readonly targets: AnyComponent[];
}

const links = /* @__PURE__ */ shared('links', () => new WeakMap<object, Link>());

interface Statics {
  defaultProps?: Props;
  propTypes?: unknown;
  contextTypes?: unknown;
}

export function planOf(Wrapper: AnyComponent): Plan {
  const steps: Step[] = [];
  const targets = [Wrapper];
  for (let link; (link = links.get(Wrapper as object)); Wrapper = link.Base) {
    const { defaultProps } = Wrapper as Statics;
    if (defaultProps) {
      steps.push(defaultsStep(defaultProps));
      targets.push(Wrapper);
    }
    steps.push(link.step);
    targets.push(link.Base);
  }
  return { steps, targets };
}

/** Makes the enhancer `name` from a step. Enhancers made this way fold into one component. */
export function link<Needs, Adds>(name: string, step: Step): Enhancer<Needs, Adds> {
  return ((Base: AnyComponent) => {
    let plan: Plan | undefined;
    let pure: boolean;
    const Wrapper = wrap(name, Base, (props, ref) => {
      if (!plan) {
        plan = planOf(Wrapper);
        pure = plan.steps.every((each) => each.pure);
      }
      const { steps, targets } = plan;
      if (pure) {
        let layer = replaceProps(undefined, props);
        let count = 0;
        do layer = (steps[count] as Step).run(layer, undefined, undefined as never, count);
        while (++count < steps.length && !addressesReact(layer));
        return renderBase(targets[count] as AnyComponent, propsOf(layer), ref);
      }
      const frame = useSteps(steps, props);
      const count = frame.layers.length - 1;
      return (frame.element ??= renderBase(
        targets[count] as AnyComponent,
        copyProps(frame.layers[count] as Layer),
        ref,
      ));
    });
    links.set(Wrapper, { step, Base });
    (Wrapper as { WrappedComponent: unknown }).WrappedComponent = links.has(Base as object)
      ? (Base as unknown as typeof Wrapper).WrappedComponent
      : Base;
    return Wrapper;
  }) as unknown as Enhancer<Needs, Adds>;
}
