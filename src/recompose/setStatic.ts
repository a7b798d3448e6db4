import { misuse } from '../core/errors/misuse.js';
import type { Props, Shape } from '../core/types/enhancer.js';

/** An enhancer that gives back the very component that it got. */
export interface StaticEnhancer extends Shape<unknown, unknown> {
  <C extends object>(Base: C): C;
}

/** {@link setStatic} under the name that its errors should give. */
export const marker = (name: string, key: string, value: unknown): StaticEnhancer =>
  function mark(Base) {
    if (process.env.NODE_ENV !== 'production' && Object(Base) !== Base) {
      const cure = 'Check its import. For a tag, wrap it first, as with toClass.';
      throw misuse(name, 'a component to change', Base, cure);
    }
    (Base as Props)[key] = value;
    return Base;
  };

/** Sets a static on the component that it is given, and returns that component. */
export function setStatic(key: string, value: unknown): StaticEnhancer {
  return marker('setStatic', key, value);
}
