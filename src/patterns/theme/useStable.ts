'use client';
import { useRef } from 'react';
import { useAfterCommit } from '../../core/react/hooks.js';
import { sameTokens } from './merge.js';

/** `next`, or the object on screen if it holds the same values. Inline objects then cost nothing. */
export function useStable<T>(next: T): T {
  const shown = useRef(next);
  const stable = sameTokens(shown.current, next) ? shown.current : next;
  useAfterCommit(() => {
    shown.current = stable;
  });
  return stable;
}
