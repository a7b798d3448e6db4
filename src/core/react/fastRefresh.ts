// What we need of Fast Refresh, React's hot reload. Development only. It has no public API for a
// library, so this is the one file that touches React's internals.
import { createElement } from 'react';

/** Every bundler's Fast Refresh plugin defines it. */
declare const $RefreshReg$: unknown;

interface Fiber {
  type: unknown;
  alternate: Fiber | null;
  /** Fast Refresh's own mark for a component whose hooks have changed. */
  _debugNeedsRemount?: boolean;
}

export const isFastRefreshOn = (): boolean => typeof $RefreshReg$ === 'function';

const currentFiber = (): Fiber | null | undefined =>
  (createElement('i') as { _owner?: Fiber | null })._owner;

/** The function of a `forwardRef`, around which Fast Refresh makes an object of its own. */
const functionOf = (type: unknown): unknown => (type as { render?: unknown })?.render ?? type;

/** Whether React is rendering `Component`, as opposed to someone calling it as a function. */
export const isRendering = (Component: unknown): boolean =>
  functionOf(currentFiber()?.type) === functionOf(Component);

/** Has the component that is rendering mounted anew. `rerender` must make it render again. */
export function remountCurrentComponent(rerender: () => void): void {
  const fiber = currentFiber();
  if (!fiber || !('_debugNeedsRemount' in fiber)) {
    console.warn('enfold: the hooks of a chain were edited. Reload the page to run them.');
    return;
  }
  fiber._debugNeedsRemount = true;
  if (fiber.alternate) fiber.alternate._debugNeedsRemount = true;
  Promise.resolve().then(rerender);
}
