'use client';
import { bareOrConfigured } from '../../core/forms/bareOrConfigured.js';
import type { Enhancer, NotComponent } from '../../core/types/enhancer.js';
import type { Named, Probe, StepAside } from '../../core/types/overloads.js';
import { hookLink } from '../../core/forms/withHook.js';
import type { ThemeValue } from './context.js';
import { useTheme } from './useTheme.js';

export interface WithThemeOptions {
  /** Injects the hook's whole object as this one prop. */
  name?: string;
}

type WithTheme = Enhancer<unknown, ThemeValue> & {
  <Name extends string, P = unknown>(
    options: (NotComponent & { name: Name }) | Probe<P>,
    ...none: StepAside<P>
  ): Enhancer<unknown, Record<Name, ThemeValue>>;
  <Name extends string | undefined = undefined, P = unknown>(
    options?: (NotComponent & { name?: Name }) | Probe<P>,
    ...none: StepAside<P>
  ): Enhancer<unknown, Named<Name, ThemeValue, ThemeValue>>;
};

/**
 * Injects `theme`, `updateTheme`, `mode`, `resolvedMode` and `setMode`.
 * The HOC form of {@link useTheme}.
 */
export const withTheme = ((...args: unknown[]) =>
  bareOrConfigured<WithThemeOptions>(args, ({ name }) =>
    hookLink('withTheme', function useInjected() {
      const whole = useTheme();
      return name ? { [name]: whole } : whole;
    }),
  )) as WithTheme;
