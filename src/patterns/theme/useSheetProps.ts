'use client';
import { useMemo } from 'react';
import type { HTMLAttributes } from 'react';
import { useSyncExternalStore } from '../../core/react/hooks.js';
import { useIsClientRender } from './useIsClientRender.js';

export type SheetProps = HTMLAttributes<HTMLStyleElement>;

/**
 * The props of a `<style>` that holds `css`. A browser gets it as text, because a policy of Trusted
 * Types forbids HTML. A server gets it as HTML, because before React 19 it escapes quotes in text.
 */
export function useSheetProps(css: string, nonce: string | undefined): SheetProps {
  // React 16 and 17 cannot tell where they render, but only a browser has Trusted Types.
  const asText = useIsClientRender() || (!useSyncExternalStore && 'trustedTypes' in globalThis);
  return useMemo(
    () => ({
      nonce,
      // Browsers hide a nonce from scripts, which React would take for a mismatch.
      suppressHydrationWarning: true,
      ...(asText ? { children: css } : { dangerouslySetInnerHTML: { __html: css } }),
    }),
    [css, nonce, asText],
  );
}
