import { marker } from './setStatic.js';
import type { StaticEnhancer } from './setStatic.js';

/** Sets `displayName` on the component that it is given, and returns that component. */
export function setDisplayName(displayName: string): StaticEnhancer {
  return marker('setDisplayName', 'displayName', displayName);
}
