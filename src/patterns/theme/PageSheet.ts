'use client';
import { createElement, useCallback, useEffect, useState } from 'react';
import type { ReactElement } from 'react';
import { useAfterCommit } from '../../core/react/hooks.js';
import { hasActivity } from '../../core/react/version.js';
import { claimPage, NO_MEDIA, releasePage, yieldPage } from './pageClaims.js';
import type { Claim, Marks } from './pageClaims.js';
import { useIsClientRender } from './useIsClientRender.js';
import type { SheetProps } from './useSheetProps.js';

/** The `<style>` of a provider whose scope is the document. It also marks `<html>`. */
export function PageSheet({ mode, setsClass, ...props }: Marks & SheetProps): ReactElement {
  const [claim] = useState<Claim>({});
  // What mounts in a hidden <Activity> enters the DOM and runs no effect, so it must start off.
  const [startsOff] = useState(useIsClientRender() && hasActivity);

  // A ref tells before the paint that React hides an element; only the effect below tells whether
  // that is for a Suspense fallback, which leaves it running.
  const ref = useCallback(
    (sheet: HTMLStyleElement | null) => {
      if (sheet) claimPage(claim, { sheet, isShown: true });
      else yieldPage(claim);
    },
    [claim],
  );
  useAfterCommit(() => claimPage(claim, { mode, setsClass }), [mode, setsClass]);
  useEffect(() => {
    claimPage(claim);
    return () => releasePage(claim);
  }, [claim]);

  return createElement('style', { ...props, ref, media: startsOff ? NO_MEDIA : undefined });
}
