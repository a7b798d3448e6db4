'use client';
import { bareOrConfigured } from '../../core/forms/bareOrConfigured.js';
import { resolve } from '../../core/values/resolve.js';
import type { Enhancer, FromProps, NotComponent } from '../../core/types/enhancer.js';
import { hookLink } from '../../core/forms/withHook.js';
import { useToggle } from './useToggle.js';
import type { ToggleValue } from './useToggle.js';

export interface WithToggleOptions<Needs = unknown> {
  /** Default: `false`. */
  initial?: FromProps<Needs, boolean | undefined>;
  /** Injects the hook's whole object as this one prop. */
  name?: string;
}

export interface ToggleInjected extends Pick<ToggleValue, 'toggle' | 'show' | 'hide'> {
  toggledOn: boolean;
}

type WithToggle = Enhancer<unknown, ToggleInjected> & {
  <Needs, Name extends string>(
    options: WithToggleOptions<Needs> & NotComponent & { name: Name },
  ): Enhancer<Needs, Record<Name, ToggleValue>>;
  <Needs>(
    options?: WithToggleOptions<Needs> & NotComponent & { name?: undefined },
  ): Enhancer<Needs, ToggleInjected>;
};

/** Injects `toggledOn`, `toggle`, `show` and `hide`. The HOC form of {@link useToggle}. */
export const withToggle = ((...args: unknown[]) =>
  bareOrConfigured<WithToggleOptions>(args, ({ initial, name }) =>
    hookLink(
      'withToggle',
      function useInjected(props) {
        const whole = useToggle(() => !!resolve(initial, props));
        const { on, toggle, show, hide } = whole;
        return name ? { [name]: whole } : { toggledOn: on, toggle, show, hide };
      },
      name,
      initial,
    ),
  )) as WithToggle;
