'use client';
import { getDisplayName } from '../core/wrapper/getDisplayName.js';
import type { AnyComponent } from '../core/types/enhancer.js';
import { blocker } from './blocker.js';
import { keysChanged } from './keysChanged.js';
import type { TransparentEnhancer } from './types.js';

/** Updates the base only when a prop named in its `propTypes` has changed. */
export const onlyUpdateForPropTypes = ((Base?: AnyComponent & { propTypes?: object }) => {
  const propTypes = Base?.propTypes;
  if (process.env.NODE_ENV !== 'production' && Base && !propTypes) {
    console.error(
      `enfold: onlyUpdateForPropTypes found no propTypes on ${getDisplayName(Base)}, so it will ` +
        'never update. Add them with setPropTypes, or use onlyUpdateForKeys.',
    );
  }
  const keys = Object.keys(propTypes ?? {});
  return blocker('onlyUpdateForPropTypes', Base as AnyComponent, keysChanged(keys));
}) as unknown as TransparentEnhancer;
