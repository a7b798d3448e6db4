'use client';
import type { ClassicEnhancer } from '../core/types/classic.js';
import { assertComponent, assertFunction } from '../core/errors/misuse.js';
import type { AnyComponent, Props } from '../core/types/enhancer.js';
import { renderBase } from '../core/wrapper/wrap.js';
import { boundary } from '../core/wrapper/boundary.js';
import { renderNothing } from './renderNothing.js';
import type { LooseEnhancer, StandInEnhancer } from './types.js';

type Side = (Base: never) => unknown;
type Test<Needs> = (props: Needs) => unknown;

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
export function branch(test: Test<Props>, left: Side, right: Side = (Base) => Base): unknown {
  if (process.env.NODE_ENV !== 'production') {
    for (const each of [test, left, right]) {
      assertFunction('branch', each, 'branch((props) => props.loading, renderComponent(Spinner))');
    }
  }
  return (Base?: AnyComponent) => {
    let Left: unknown;
    let Right: unknown;
    // Sides that replace the base need none, so a missing one is an error only once it is chosen.
    return boundary('branch', Base ?? renderNothing(), (props, ref) => {
      const Chosen = test(props)
        ? (Left ??= left(Base as never))
        : (Right ??= right(Base as never));
      if (process.env.NODE_ENV !== 'production') assertComponent('branch', Chosen);
      return renderBase(Chosen as AnyComponent, props, ref);
    });
  };
}
