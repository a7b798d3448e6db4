'use client';
import { forwardRef } from 'react';
import type { StandInEnhancer } from './types.js';

// Takes a ref and leaves it empty, for a branch that has been given one.
const Nothing = /* @__PURE__ */ forwardRef(function Nothing() {
  return null;
});

/** An enhancer that ignores its base and renders nothing. */
export const renderNothing = (() => Nothing) as unknown as StandInEnhancer;
