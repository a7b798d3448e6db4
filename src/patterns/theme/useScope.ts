'use client';
import { createElement, Fragment, useMemo } from 'react';
import type { ReactElement, ReactNode } from 'react';
import type { Inherited } from './context.js';
import { PageSheet } from './PageSheet.js';
import type { ThemeScope } from './props.js';
import { classNameOf, styleSheet } from './styleSheet.js';
import { useSheetProps } from './useSheetProps.js';

/** Shows a provider's tokens and mode to CSS. Returns `children` with the elements that takes. */
export function useScope(
  scope: ThemeScope,
  { themes, mode, resolvedMode, known, followsPage, attribute, nonce }: Inherited,
  parent: Inherited | undefined,
  children: ReactNode,
): ReactElement {
  const isNested = !!parent;
  const { css, className } = useMemo(() => {
    const options = { themes, mode, followsPage };
    if (scope === 'none') return { css: '' };
    if (scope === 'document') return { css: styleSheet({ ...options, outranks: isNested }) };
    const className = classNameOf(styleSheet(options));
    return { className, css: styleSheet({ ...options, className }) };
  }, [scope, themes, mode, followsPage, isNested]);
  const sheet = useSheetProps(css, nonce);
  const setsClass = attribute === 'class';

  // React 19 tells a Suspense boundary that has yet to hydrate of a changed context only if it
  // skips a parent of the boundary. This fragment is that parent.
  const content = createElement(Fragment, null, children);

  if (scope === 'element') {
    const hasClassAbove = followsPage && parent?.attribute === 'class';
    const marks = {
      className: setsClass && !hasClassAbove ? `${className} ${resolvedMode}` : className,
      'data-theme': followsPage ? undefined : resolvedMode,
    };
    return createElement('div', marks, createElement('style', sheet), content);
  }
  const marks = { mode: known ? resolvedMode : undefined, setsClass };
  const style = scope === 'document' && createElement(PageSheet, { ...sheet, ...marks });
  return createElement(Fragment, null, style, content);
}
