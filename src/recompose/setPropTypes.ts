import { marker } from './setStatic.js';
import type { StaticEnhancer } from './setStatic.js';
import type { Validators } from './types.js';

/** Sets `propTypes` on the component that it is given, and returns that component. */
export function setPropTypes<P>(propTypes: Validators<P>): StaticEnhancer {
  return marker('setPropTypes', 'propTypes', propTypes);
}
