'use client';
import * as React from 'react';
import { useAfterCommit } from '../../core/react/effects.js';

/** React's own is much cheaper than our stand-in, and from 19 on it does not warn on the server. */
export const useLayoutEffect: typeof useAfterCommit = /* @__PURE__ */ Reflect.has(React, 'use')
  ? /* @__PURE__ */ Reflect.get(React, 'useLayoutEffect')
  : useAfterCommit;
