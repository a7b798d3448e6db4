'use client';
import { assertComponent, assertFunction } from '../core/errors/misuse.js';
import { branchStep, link } from '../core/fold/index.js';
import type { Step } from '../core/fold/index.js';
import type { ClassicEnhancer } from '../core/types/classic.js';
import type { AnyComponent, Props } from '../core/types/enhancer.js';
import { renderNothing } from './renderNothing.js';
import { standIns } from './standIns.js';
import type { LooseEnhancer, StandInEnhancer } from './types.js';

type Side = (Base: never) => unknown;
type Test<Needs> = (props: Needs) => unknown;

export const keep = <Base>(Base: Base): Base => Base;

/** A side that leaves `Base` as it is folds on into it. Any other is rendered in its place. */
export function forkStep<Needs>(
  test: Test<Needs>,
  left: Side,
  right: Side,
  Base: AnyComponent | undefined,
): Step {
  // A flip must remount, so two `renderComponent`s of one component keep their own wrappers.
  const unwraps = standIns.get(left) !== standIns.get(right);
  function build(side: Side): { Component: AnyComponent; dropsRef?: boolean } | null {
    const StandIn = unwraps && standIns.get(side);
    if (StandIn) return { Component: StandIn, dropsRef: true };
    const Component = (side as (Base: unknown) => AnyComponent)(Base);
    if (process.env.NODE_ENV !== 'production') assertComponent('branch', Component);
    return Base && Component === Base ? null : { Component };
  }
  const built = new Map<boolean, ReturnType<typeof build>>();
  return branchStep((props: Needs) => {
    const holds = !!test(props);
    if (!built.has(holds)) built.set(holds, build(holds ? left : right));
    return built.get(holds) ?? undefined;
  });
}

/**
 * Applies `left` while `test` holds and `right` while it does not. Each side is built when first
 * needed, and a flip remounts what is inside.
 */
export function branch<Needs, Left extends StandInEnhancer>(
  test: Test<Needs>,
  left: Left,
): ClassicEnhancer<Needs, unknown>;
export function branch<Needs>(
  test: Test<Needs>,
  left: Side,
  right?: Side,
): LooseEnhancer<Needs, unknown, Needs>;
export function branch(test: Test<Props>, left: Side, right: Side = keep): unknown {
  if (process.env.NODE_ENV !== 'production') {
    for (const each of [test, left, right]) {
      assertFunction('branch', each, 'branch((props) => props.loading, renderComponent(Spinner))');
    }
  }
  // Sides that replace the base need none, so a missing one is an error only once it is chosen.
  return (Base?: AnyComponent) =>
    link('branch', forkStep(test, left, right, Base))(Base ?? renderNothing());
}
