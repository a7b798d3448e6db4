import { getDisplayName } from '../core/getDisplayName.js';
import type { AnyComponent } from '../core/types.js';

/** The display name for a wrapper: `wrapperName(Base)`. */
export function wrapDisplayName(Base: AnyComponent, wrapperName: string): string {
  return `${wrapperName}(${getDisplayName(Base)})`;
}
