import * as React from 'react';

/** An export that older versions of React lack, for which bundlers would reject an import. */
export const fromReact = <Name extends keyof typeof React>(name: Name): (typeof React)[Name] =>
  Reflect.get(React, name);
