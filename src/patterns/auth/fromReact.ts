'use client';
import * as React from 'react';

/** React's exports, for those that older versions lack: bundlers reject an import of these. */
export const fromReact = <Name extends keyof typeof React>(name: Name): (typeof React)[Name] =>
  Reflect.get(React, name);
