import * as React from 'react';

/**
 * One of React's exports, by name. Bundlers reject an import that older versions of React lack,
 * and Vite and esbuild turn each use of any other into a call of a slow getter.
 */
export const fromReact = <Name extends keyof typeof React>(name: Name): (typeof React)[Name] =>
  Reflect.get(React, name);
