'use client';
import { takeRef } from '../core/takeRef.js';
import type { Enhanced, AnyComponent, Props } from '../core/types.js';
import { label } from '../core/wrap.js';
import type { WrapperRender } from '../core/takeRef.js';

/**
 * A component that takes a ref, and applies the `defaultProps` an app sets on it. React 19 does that for classes
 * only, and classes are what such apps used to get here.
 */
export function forwarding(render: WrapperRender): AnyComponent & object {
  const Component = takeRef((props, ref) => {
    const defaults = (Component as { defaultProps?: Props }).defaultProps;
    for (const key in defaults) {
      if (props[key] === undefined) props = { ...props, [key]: defaults[key] };
    }
    return render(props, ref);
  }) as AnyComponent & object;
  return Component;
}

/** A wrapper around `Base` at which folding stops. */
export const boundary = (
  name: string,
  Base: AnyComponent,
  render: WrapperRender,
): Enhanced<Props> => label(name, Base, forwarding(render)) as Enhanced<Props>;
