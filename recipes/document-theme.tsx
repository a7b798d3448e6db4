/**
 * Makes the favicon follow the colour mode, and `<html lang>` follow a prop.
 *
 * Use it once, under the `ThemeProvider`. Unmounting restores what the page had.
 *
 * @example <DocumentTheme lang="de" icons={{ light: '/icon.svg', dark: '/icon-dark.svg' }} />
 */
'use client';
import { useTheme } from 'enfold';
import type { ResolvedMode } from 'enfold';
import { useEffect } from 'react';

export interface DocumentThemeProps {
  lang: string;
  /** The favicon's URL for each mode. */
  icons: Record<ResolvedMode, string>;
}

/** Sets an attribute, and returns the function that undoes it. */
function override(element: Element, name: string, value: string) {
  const before = element.getAttribute(name);
  element.setAttribute(name, value);
  return () =>
    before === null ? element.removeAttribute(name) : element.setAttribute(name, before);
}

export function useDocumentTheme({ lang, icons }: DocumentThemeProps) {
  const href = icons[useTheme().resolvedMode];

  useEffect(() => override(document.documentElement, 'lang', lang), [lang]);

  useEffect(() => {
    // A browser may pick any of the page's icons, so all of them change.
    const links = Array.from(document.querySelectorAll('link[rel~="icon" i]'));
    if (links.length > 0) {
      const undos = links.map((link) => override(link, 'href', href));
      return () => undos.forEach((undo) => undo());
    }
    const link = Object.assign(document.createElement('link'), { rel: 'icon', href });
    document.head.append(link);
    return () => link.remove();
  }, [href]);
}

export function DocumentTheme(props: DocumentThemeProps) {
  useDocumentTheme(props);
  return null;
}
