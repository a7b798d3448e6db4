'use client';
import { assertFunction, misuse } from '../../core/errors/misuse.js';
import { bareOrConfigured } from '../../core/forms/bareOrConfigured.js';
import { resolve } from '../../core/values/resolve.js';
import type { Enhancer, FromProps, NotComponent, Props } from '../../core/types/enhancer.js';
import type { Named, Probe, StepAside } from '../../core/types/overloads.js';
import { hookLink } from '../../core/forms/withHook.js';
import { useToggle } from './useToggle.js';
import type { ToggleValue } from './useToggle.js';

export interface WithToggleOptions<Needs = unknown> {
  /** Default: `false`. */
  initial?: FromProps<Needs, boolean | undefined>;
  /** Makes the toggle controlled, unless it gives `undefined`. `null` counts as off. */
  on?: FromProps<Needs, boolean | null | undefined>;
  /** Called once for each real change. */
  onChange?: (on: boolean, props: Needs) => void;
  /** Injects the hook's whole object as this one prop. */
  name?: string;
}

export interface ToggleInjected extends Pick<ToggleValue, 'toggle' | 'show' | 'hide'> {
  toggledOn: boolean;
}

type WithToggle = Enhancer<unknown, ToggleInjected> & {
  <Needs, Name extends string, P = unknown>(
    options: (WithToggleOptions<Needs> & NotComponent & { name: Name }) | Probe<P>,
    ...none: StepAside<P>
  ): Enhancer<Needs, Record<Name, ToggleValue>>;
  <Needs, Name extends string | undefined = undefined, P = unknown>(
    options?: (WithToggleOptions<Needs> & NotComponent & { name?: Name }) | Probe<P>,
    ...none: StepAside<P>
  ): Enhancer<Needs, Named<Name, ToggleValue, ToggleInjected>>;
};

function checkOptions({ on, onChange }: WithToggleOptions): void {
  if (on != null && typeof on !== 'boolean' && typeof on !== 'function') {
    const needs = 'an `on` that is a function of the props or a boolean';
    throw misuse('withToggle', needs, on, 'Write on: (props) => props.open.');
  }
  if (onChange !== undefined) {
    const example = 'onChange: (on, props) => props.onOpenChange(on)';
    assertFunction("withToggle's `onChange`", onChange, example);
  }
}

function configure(options: WithToggleOptions): Enhancer {
  if (process.env.NODE_ENV !== 'production') checkOptions(options);
  const { initial, on, onChange, name } = options;
  function useInjected(props: Props): Props {
    const whole = useToggle(() => !!resolve(initial, props), {
      on: resolve(on, props),
      onChange: onChange && ((next) => onChange(next, props)),
    });
    const { on: toggledOn, toggle, show, hide } = whole;
    return name ? { [name]: whole } : { toggledOn, toggle, show, hide };
  }
  return hookLink('withToggle', useInjected, name, initial);
}

/** Injects `toggledOn`, `toggle`, `show` and `hide`. The HOC form of {@link useToggle}. */
export const withToggle = ((...args: unknown[]) => bareOrConfigured(args, configure)) as WithToggle;
