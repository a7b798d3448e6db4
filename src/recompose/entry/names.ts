import type { ComponentType } from 'react';
import type { Untyped } from '../../core/types/classic.js';

/** A component's name. Unlike enfold's own, it does not look inside `memo` and `forwardRef`. */
export function getDisplayName(component: ComponentType<Untyped> | string): string;
export function getDisplayName(component?: ComponentType<Untyped> | string): string | undefined {
  if (typeof component === 'string') return component;
  return component ? component.displayName || component.name || 'Component' : undefined;
}

/** The display name for a wrapper: `wrapperName(Base)`. */
export const wrapDisplayName = (
  Base: ComponentType<Untyped> | string,
  wrapperName: string,
): string => `${wrapperName}(${getDisplayName(Base)})`;
