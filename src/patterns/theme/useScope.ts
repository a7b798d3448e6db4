'use client';
import { createElement, Fragment, useEffect, useMemo } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { useAfterCommit } from '../../core/react/effects.js';
import type { Inherited } from './context.js';
import type { ResolvedMode } from './mode.js';
import { classNameOf, styleSheet } from './styleSheet.js';

export type ThemeScope = 'document' | 'element' | 'none';

function markPage(mode?: ResolvedMode): void {
  const { dataset, style } = document.documentElement;
  if (mode) dataset.theme = mode;
  else delete dataset.theme;
  style.colorScheme = mode || '';
}

/** Shows a provider's tokens and mode to CSS. Returns `children` with the elements that takes. */
export function useScope(
  scope: ThemeScope,
  { themes, mode, resolvedMode, known, followsPage, nonce }: Inherited,
  children: ReactNode,
): ReactElement {
  // Until the mode is known, what ThemeScript wrote is better than our guess.
  const pageMode = scope === 'document' && known ? resolvedMode : undefined;
  useAfterCommit(() => pageMode && markPage(pageMode), [pageMode]);
  useEffect(() => {
    if (!pageMode) return;
    // Again, because the clean-up of a provider that this one replaces has only just run.
    markPage(pageMode);
    return () => markPage();
  }, [pageMode]);

  const [className, html] = useMemo(() => {
    if (scope === 'none') return [];
    const sheet = (name?: string) => ({ __html: styleSheet(themes, mode, followsPage, name) });
    const name = scope === 'element' ? classNameOf(followsPage + sheet().__html) : undefined;
    return [name, sheet(name)] as const;
  }, [scope, themes, mode, followsPage]);

  // Browsers hide a nonce from scripts, which React would take for a mismatch.
  const style =
    html &&
    createElement('style', {
      nonce,
      suppressHydrationWarning: true,
      dangerouslySetInnerHTML: html,
    });
  const mark = followsPage ? undefined : resolvedMode;
  // React 19 tells a Suspense boundary that has yet to hydrate of a changed context only if it
  // skips a parent of the boundary. This fragment is that parent.
  const content = createElement(Fragment, null, children);
  return className
    ? createElement('div', { className, 'data-theme': mark }, style, content)
    : createElement(Fragment, null, style, content);
}
