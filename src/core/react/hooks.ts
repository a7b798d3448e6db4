'use client';
// The hooks of React's that run in most renders, or that differ between its versions.
import type * as React from 'react';
import { fromReact } from './fromReact.js';
import { isReact19 } from './version.js';

type EffectHook = (effect: () => void, deps?: React.DependencyList) => void;

export const useState = /* @__PURE__ */ fromReact('useState');
export const useReducer = /* @__PURE__ */ fromReact('useReducer');
export const useRef = /* @__PURE__ */ fromReact('useRef');
const useImperativeHandle = /* @__PURE__ */ fromReact('useImperativeHandle');

const ignore = (): void => {};

/**
 * A layout effect without clean-up. `useImperativeHandle` runs at the same moment as
 * `useLayoutEffect`, and unlike it does not warn on the server.
 */
export const useAfterCommit: EffectHook = (effect, deps) =>
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the caller lists them
  useImperativeHandle(ignore, effect as () => never, deps);

/** React's own is much cheaper than the stand-in, and from 19 on it does not warn on the server. */
export const useLayoutEffect: EffectHook = isReact19
  ? /* @__PURE__ */ fromReact('useLayoutEffect')
  : useAfterCommit;

/** Runs in the commit, before every layout effect. Missing before 18, where no render waits. */
export const useInsertionEffect: EffectHook | undefined =
  /* @__PURE__ */ fromReact('useInsertionEffect');

/** React's own, from 18 on. */
export const useSyncExternalStore: typeof React.useSyncExternalStore | undefined =
  /* @__PURE__ */ fromReact('useSyncExternalStore');
