import { assertFunction } from '../errors/misuse.js';
import type { Enhancer } from '../types/enhancer.js';

/**
 * Tells TypeScript that someone else's HOC injects the props `Adds` and reads the props `Needs`,
 * so that a chain with it is checked in full. Returns the HOC itself.
 */
export function injects<Adds, Needs = unknown>(
  hoc: (Base: never) => unknown,
): Enhancer<Needs, Adds> {
  if (process.env.NODE_ENV !== 'production') {
    assertFunction('injects', hoc, 'injects<StateProps>(connect(mapState))');
  }
  return hoc as Enhancer<Needs, Adds>;
}
