'use client';
import { blockerStep, link } from '../core/fold/index.js';
import type { Step } from '../core/fold/index.js';
import { getDisplayName } from '../core/wrapper/getDisplayName.js';
import type { AnyComponent } from '../core/types/enhancer.js';
import { keysChanged } from './keysChanged.js';
import type { TransparentEnhancer } from './types.js';

export function propTypesBlocker(Base: AnyComponent): Step {
  const propTypes = (Base as { propTypes?: object } | undefined)?.propTypes;
  if (process.env.NODE_ENV !== 'production' && Base && !propTypes) {
    console.error(
      `enfold: onlyUpdateForPropTypes found no propTypes on ${getDisplayName(Base)}, so it will ` +
        'never update. Add them with setPropTypes, or use onlyUpdateForKeys.',
    );
  }
  return blockerStep(keysChanged(Object.keys(propTypes ?? {})));
}

/** Updates the base only when a prop named in its `propTypes` has changed. */
export const onlyUpdateForPropTypes = ((Base: AnyComponent) =>
  link('onlyUpdateForPropTypes', propTypesBlocker(Base))(Base)) as TransparentEnhancer;
