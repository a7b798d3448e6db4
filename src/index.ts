export { compose } from './core/compose.js';
export { fromRenderProps } from './core/fromRenderProps.js';
export { toHook } from './core/toHook.js';
export { toRenderProps } from './core/toRenderProps.js';
export type { Enhanced, Enhancer } from './core/types.js';
export { withHook } from './core/withHook.js';

export { State } from './patterns/state/State.js';
export type { StateProps } from './patterns/state/State.js';
export { useStateValue } from './patterns/state/useStateValue.js';
export type { SetValue, StateOptions, StateValue } from './patterns/state/useStateValue.js';
export { withState } from './patterns/state/withState.js';
export type { StateInjected } from './patterns/state/withState.js';

export { Toggle } from './patterns/toggle/Toggle.js';
export type { ToggleProps } from './patterns/toggle/Toggle.js';
export { useToggle } from './patterns/toggle/useToggle.js';
export type { ToggleOptions, ToggleValue } from './patterns/toggle/useToggle.js';
export { withToggle } from './patterns/toggle/withToggle.js';
export type { ToggleInjected } from './patterns/toggle/withToggle.js';

export { History } from './patterns/history/History.js';
export type { HistoryProps } from './patterns/history/History.js';
export { useHistory } from './patterns/history/useHistory.js';
export type { HistoryOptions, HistoryValue } from './patterns/history/useHistory.js';
export { withHistory } from './patterns/history/withHistory.js';
export type { HistoryInjected } from './patterns/history/withHistory.js';

export * from './patterns/auth/index.js';
export * from './patterns/fetcher/index.js';
export * from './patterns/style/index.js';
export * from './patterns/theme/index.js';
export * from './recompose/index.js';
