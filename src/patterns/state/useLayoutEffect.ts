'use client';
import * as React from 'react';
import { useAfterCommit } from '../../core/react/effects.js';
import { isReact19 } from '../../core/react/version.js';

/** React's own is much cheaper than our stand-in, and from 19 on it does not warn on the server. */
export const useLayoutEffect: typeof useAfterCommit = isReact19
  ? /* @__PURE__ */ Reflect.get(React, 'useLayoutEffect')
  : useAfterCommit;
