'use client';
// Read by name, because bundlers reject an import that React 16 and 17 lack.
import * as React from 'react';
import type { DependencyList } from 'react';
import { isReact19 } from './version.js';

type EffectHook = (effect: () => void, deps?: DependencyList) => void;

const ignore = (): void => {};

/**
 * A layout effect without clean-up. `useImperativeHandle` runs at the same moment as
 * `useLayoutEffect`, and unlike it does not warn on the server.
 */
export const useAfterCommit: EffectHook = (effect, deps) =>
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the caller lists them
  React.useImperativeHandle(ignore, effect as () => never, deps);

/** React's own is much cheaper than the stand-in, and from 19 on it does not warn on the server. */
export const useLayoutEffect: EffectHook = isReact19
  ? /* @__PURE__ */ Reflect.get(React, 'useLayoutEffect')
  : useAfterCommit;

/** Runs in the commit, before every layout effect. Missing before 18, where no render waits. */
export const useInsertionEffect: EffectHook | undefined = /* @__PURE__ */ Reflect.get(
  React,
  'useInsertionEffect',
);

/** React's own, from 18 on. */
export const useSyncExternalStore: typeof React.useSyncExternalStore | undefined =
  /* @__PURE__ */ Reflect.get(React, 'useSyncExternalStore');
