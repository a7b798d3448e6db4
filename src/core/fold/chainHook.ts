'use client';
import { isReact18 } from '../react/version.js';
import type { AnyComponent, Props } from '../types/enhancer.js';
import { useFollowUp } from './followUp.js';
import { maySkip, planOf } from './plan.js';
import { useChain } from './useChain.js';

/** A hook that runs the links of `Outer`, and the component at which they end. */
export function chainHook(Outer: AnyComponent): {
  useProps: (props: Props) => Props;
  end: AnyComponent;
} {
  const plan = { ...planOf(Outer, (_, step) => !maySkip(step)), inner: undefined };
  function useProps(props: Props): Props {
    const render = useChain(plan, props);
    // eslint-disable-next-line react-hooks/rules-of-hooks -- fixed for a version of React
    if (isReact18) useFollowUp(render);
    return render.props;
  }
  return { useProps, end: plan.base };
}
