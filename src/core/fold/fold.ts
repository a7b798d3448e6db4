'use client';
import { createElement, Fragment } from 'react';
import type { ForwardedRef, ReactElement } from 'react';
import { useInsertionEffect } from '../react/effects.js';
import { useFollowUp } from './followUp.js';
import { propsAt } from './frame.js';
import { links, planOf } from './plan.js';
import type { Plan } from './plan.js';
import { runSteps } from './runSteps.js';
import type { Step } from './step.js';
import { takeRef } from '../react/takeRef.js';
import type { AnyComponent, Enhanced, Enhancer, Props } from '../types/enhancer.js';
import { useSteps } from './useSteps.js';
import { label, renderBase } from '../wrapper/wrap.js';

function useFolded(plan: Plan, props: Props, ref: ForwardedRef<unknown>): ReactElement {
  // eslint-disable-next-line react-hooks/rules-of-hooks -- a wrapper's plan never changes
  const instance = !plan.pure && useSteps(plan, props);
  const frame = instance ? instance.draft : runSteps(plan, props);
  const count = frame.results.length;
  frame.element ||= renderBase(plan.targets[count] as AnyComponent, propsAt(frame, count), ref);
  // Lets go of the merged props, which `createElement` has copied.
  frame.merged = props;
  frame.mergedAt = 0;
  // React matches a lone child with the first of a list, so the base keeps its state either way.
  return instance && instance.followUp && useInsertionEffect
    ? createElement(Fragment, null, frame.element, createElement(useFollowUp, { instance, frame }))
    : frame.element;
}

/**
 * Makes the enhancer `name` from a step. Its wrapper also does the work of any such wrappers
 * directly inside it, which are then never rendered: that is folding.
 */
export const link = <Needs, Adds>(name: string, step: Step): Enhancer<Needs, Adds> =>
  ((Base: Enhanced<Props>) => {
    // Made at the first render, as statics such as `defaultProps` are assigned after wrapping.
    let plan: Plan | undefined;
    const Wrapper: Enhanced<Props> = label(
      name,
      Base,
      takeRef(function useWrapper(props, ref) {
        return useFolded((plan ||= planOf(Wrapper)), props, ref);
      }),
    ) as Enhanced<Props>;
    if (links.has(Base)) Wrapper.WrappedComponent = Base.WrappedComponent;
    links.set(Wrapper, [step, Base]);
    return Wrapper;
  }) as never;
