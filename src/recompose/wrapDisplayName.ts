import { getDisplayName } from '../core/wrapper/getDisplayName.js';
import type { AnyComponent } from '../core/types/enhancer.js';

/** The display name for a wrapper: `wrapperName(Base)`. */
export function wrapDisplayName(Base: AnyComponent, wrapperName: string): string {
  return `${wrapperName}(${getDisplayName(Base)})`;
}
