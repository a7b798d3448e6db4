export { compose } from './core/compose.js';
export { withHook } from './core/withHook.js';
export { fromRenderProps } from './core/fromRenderProps.js';
export { toHook } from './core/toHook.js';
export { toRenderProps } from './core/toRenderProps.js';
export type { Enhanced, Enhancer } from './core/types.js';
export { State } from './patterns/state/State.js';
export { useStateValue } from './patterns/state/useStateValue.js';
export { Toggle } from './patterns/toggle/Toggle.js';
export { useToggle } from './patterns/toggle/useToggle.js';
export { withToggle } from './patterns/toggle/withToggle.js';
export { withState } from './patterns/state/withState.js';

export * from './patterns/auth/index.js';
export * from './patterns/fetcher/index.js';
export * from './patterns/style/index.js';
export * from './patterns/theme/index.js';
export * from './recompose/index.js';
