import type { AnyComponent } from '../core/types/enhancer.js';

/** What each enhancer made by `renderComponent` renders, so that `branch` needs no wrapper for it. */
export const standIns = /* @__PURE__ */ new WeakMap<object, AnyComponent>();

export function standIn<E>(Component: AnyComponent, enhancer: () => AnyComponent): E {
  standIns.set(enhancer, Component);
  return enhancer as E;
}
