'use client';
import type { Ref, ReactElement } from 'react';
import type { WrapperRender } from '../react/takeRef.js';
import type { AnyComponent, Props } from '../types/enhancer.js';
import { renderUncopied } from '../wrapper/renderBase.js';
import { withFollowUp } from './followUp.js';
import { foldsUnderHotReload, mayBeEditedInPlace } from './hotReload.js';
import { emptyInbox } from './inbox.js';
import { links, planOf } from './plan.js';
import type { Plan, Step } from './render.js';
import { elementOf, runSteps } from './runSteps.js';
import { useChain } from './useChain.js';

/** Makes a wrapper that folds. `shell` makes a component of the function that renders it. */
export function functionWrapper(
  step: Step,
  Base: AnyComponent,
  shell: (render: WrapperRender) => object,
): AnyComponent & object {
  let plan: Plan | undefined;
  const Wrapper = shell(function useWrapper(props, ref) {
    plan ??= wrapperPlan(Wrapper);
    const isHot = process.env.NODE_ENV !== 'production' && mayBeEditedInPlace(Wrapper);
    if (plan.isForgetful && !isHot) return renderWithoutHooks(plan, props, ref);
    // eslint-disable-next-line react-hooks/rules-of-hooks -- fixed for a wrapper
    return useFolded(plan, props, ref);
  }) as AnyComponent & object;
  links.set(Wrapper, { step, Base });
  return Wrapper;
}

function useFolded(plan: Plan, props: Props, ref: Ref<unknown>): ReactElement | null {
  const render = useChain(plan, props);
  // An outdated plan, run once more while a hot edit remounts the wrapper.
  if (process.env.NODE_ENV !== 'production' && render.plan !== plan) return null;
  const element = elementOf(render, ref);
  return withFollowUp(plan.around ? plan.around(element) : element, render);
}

/** Made at the first render, as statics such as `defaultProps` are assigned after wrapping. */
export const wrapperPlan = (Wrapper: AnyComponent): Plan =>
  planOf(Wrapper, process.env.NODE_ENV !== 'production' ? foldsUnderHotReload(Wrapper) : undefined);

export const renderWithoutHooks = (plan: Plan, props: Props, ref: Ref<unknown>): ReactElement =>
  plan.steps.length
    ? elementOf(runSteps(plan, props, emptyInbox()), ref)
    : renderUncopied(plan.base, props, ref);
