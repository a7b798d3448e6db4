'use client';
import { useContext } from 'react';
import { ThemeContext } from './context.js';
import type { ThemeValue } from './context.js';

/** The nearest provider's theme and mode. With no provider: `defaultTheme`, in light mode. */
export function useTheme(): ThemeValue {
  return useContext(ThemeContext);
}
