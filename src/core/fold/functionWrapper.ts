'use client';
import { createElement, Fragment, PureComponent } from 'react';
import type { Ref, ReactElement, ReactNode } from 'react';
import { isReact18, isReact19 } from '../react/version.js';
import type { WrapperRender } from '../react/takeRef.js';
import type { AnyComponent, Props } from '../types/enhancer.js';
import { renderUncopied } from '../wrapper/renderBase.js';
import { needsGuard } from './concurrent.js';
import { foldsUnderHotReload, mayBeEditedInPlace } from './hotReload.js';
import { links, planOf } from './plan.js';
import { firstState } from './render.js';
import type { Plan, Render, Step } from './render.js';
import { elementOf, runSteps } from './runSteps.js';
import { useChain, useFollowUp } from './useChain.js';

/** Made at the first render, as statics such as `defaultProps` are assigned after wrapping. */
export const wrapperPlan = (Wrapper: AnyComponent): Plan =>
  planOf(Wrapper, process.env.NODE_ENV !== 'production' ? foldsUnderHotReload(Wrapper) : undefined);

const renderStateless = (plan: Plan, props: Props, ref: Ref<unknown>): ReactElement =>
  plan.steps.length
    ? elementOf(runSteps(plan, props, firstState()), ref)
    : renderUncopied(plan.base, props, ref);

/** Runs a stateless wrapper's own step alone, for a caller who takes it for a plain function. */
export const renderAlone = (Wrapper: AnyComponent, props: Props): ReactElement =>
  renderStateless(
    planOf(Wrapper, (each) => each === Wrapper),
    props,
    null,
  );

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
    if (plan.isStateless && !isHot) return renderStateless(plan, props, ref);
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
  let element = elementOf(render, ref);
  if (plan.hasBlocker && !isReact19) element = createElement(UpdateGate, null, element);
  if (!isReact18 || !(render.tasks || needsGuard(render))) return element;
  // React matches a lone child with the first of a list, so the base keeps its state either way.
  return createElement(Fragment, null, element, createElement(FollowUp, { render }));
}

function FollowUp({ render }: { render: Render }): null {
  useFollowUp(render);
  return null;
}

/** Under a provider of legacy context that has rendered, React skips no element. A class does. */
class UpdateGate extends PureComponent<{ children?: ReactNode }> {
  render(): ReactNode {
    return this.props.children;
  }
}
