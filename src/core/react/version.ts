import * as React from 'react';

/** From 18 on, React may pause a render, or never show it. */
export const isReact18 = /* @__PURE__ */ Reflect.has(React, 'useInsertionEffect');

/** From 19 on, `ref` is a prop and legacy context is gone. */
export const isReact19 = /* @__PURE__ */ Reflect.has(React, 'use');

/** From 19.2 on, React may hide a component and end its effects, yet keep it mounted. */
export const hasActivity = /* @__PURE__ */ Reflect.has(React, 'Activity');
