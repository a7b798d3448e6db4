/**
 * A fixed footer that follows its parent's width, also when a drawer opens beside it.
 */
'use client';
import { withHook } from 'enfold';
import { useEffect, useState } from 'react';
import type { ComponentPropsWithoutRef } from 'react';

/** The nearest element around this one that has a box, through slots and shadow roots. */
function boxAround(element: Element): Element | undefined {
  const { assignedSlot, parentElement, parentNode } = element;
  const parent = assignedSlot ?? parentElement ?? (parentNode as ShadowRoot | null)?.host;
  if (!parent) return undefined;
  // A slot has none, nor has the <div> of a nested ThemeProvider.
  return getComputedStyle(parent).display === 'contents' ? boxAround(parent) : parent;
}

/** Put `measureRef` on an element. `parentWidth` is undefined on the server and until measured. */
export function useParentWidth() {
  const [element, setElement] = useState<Element | null>(null);
  const [parentWidth, setParentWidth] = useState<number>();

  useEffect(() => {
    // jsdom has no layout to observe.
    if (!element || typeof ResizeObserver === 'undefined') return;
    const parent = boxAround(element);
    if (!parent) return;
    // Watches the parent, since the window's `resize` does not fire for a change of layout.
    const observer = new ResizeObserver(([entry]) => setParentWidth(entry?.contentRect.width));
    observer.observe(parent);
    return () => observer.disconnect();
  }, [element]);

  return { parentWidth, measureRef: setElement as (element: Element | null) => void };
}

export const withParentWidth = withHook(useParentWidth);

type FooterProps = ReturnType<typeof useParentWidth> & ComponentPropsWithoutRef<'footer'>;

function Footer({ parentWidth: width, measureRef, style, ...rest }: FooterProps) {
  // Without `left` or `right`, a fixed element starts where it would in the flow, and moves along.
  const fixed = { position: 'fixed', bottom: 0, boxSizing: 'border-box', width } as const;
  return <footer {...rest} ref={measureRef} style={{ ...fixed, ...style }} />;
}

export const FixedFooter = withParentWidth(Footer);
