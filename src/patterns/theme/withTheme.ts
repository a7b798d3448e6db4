'use client';
import { bareOrConfigured } from '../../core/forms/bareOrConfigured.js';
import type { Enhancer, NotComponent } from '../../core/types/enhancer.js';
import { hookLink } from '../../core/forms/withHook.js';
import type { ThemeValue } from './context.js';
import { useTheme } from './useTheme.js';

export interface WithThemeOptions {
  /** Injects the hook's whole object as this one prop. */
  name?: string;
}

type WithTheme = Enhancer<unknown, ThemeValue> & {
  <Name extends string>(
    options: NotComponent & { name: Name },
  ): Enhancer<unknown, Record<Name, ThemeValue>>;
  (options?: NotComponent & { name?: undefined }): Enhancer<unknown, ThemeValue>;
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
