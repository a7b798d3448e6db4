import type { AnyComponent } from '../types/enhancer.js';

interface Named {
  displayName?: string;
  name?: string;
  /** What `memo` wraps. */
  type?: AnyComponent;
  /** What `forwardRef` wraps. */
  render?: AnyComponent;
}

/** The name that React's tools show for a component, or `'Component'` if it has none. */
export function getDisplayName(component: AnyComponent): string;
export function getDisplayName(component?: AnyComponent | null): string | undefined;
export function getDisplayName(component?: AnyComponent | null): string | undefined {
  if (typeof component === 'string') return component;
  if (!component) return undefined;
  const { displayName, name, type, render } = component as Named;
  const inner = typeof component === 'object' ? getDisplayName(type ?? render) : undefined;
  return displayName || name || inner || 'Component';
}
