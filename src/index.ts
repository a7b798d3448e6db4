export { compose } from './core/forms/compose.js';
export { fromRenderProps } from './core/forms/fromRenderProps.js';
export { injects } from './core/forms/injects.js';
export { toHook } from './core/forms/toHook.js';
export type { ChainHook } from './core/forms/toHook.js';
export { toRenderProps } from './core/forms/toRenderProps.js';
export type { Enhanced, Enhancer } from './core/types/enhancer.js';
export { withHook } from './core/forms/withHook.js';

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

export { Auth } from './patterns/auth/Auth.js';
export type { AuthProps } from './patterns/auth/Auth.js';
export { authHoc, authHoc as withAuth } from './patterns/auth/authHoc.js';
export type { AuthHocOptions } from './patterns/auth/authHoc.js';
export { AuthProvider } from './patterns/auth/AuthProvider.js';
export type { AuthProviderProps } from './patterns/auth/AuthProvider.js';
export { createAuth } from './patterns/auth/createAuth.js';
export { safeReturnTo } from './patterns/auth/safeReturnTo.js';
export type {
  AuthConfig,
  AuthOptions,
  AuthState,
  AuthStatus,
  AuthStore,
  AuthUser,
  AuthValue,
  RegisteredAuth,
} from './patterns/auth/types.js';
export { useAuth } from './patterns/auth/useAuth.js';

export { Fetcher } from './patterns/fetcher/Fetcher.js';
export type { FetcherProps } from './patterns/fetcher/Fetcher.js';
export { fetchJson } from './patterns/fetcher/fetchJson.js';
export type { FetchJsonInit } from './patterns/fetcher/fetchJson.js';
export { HttpError } from './patterns/fetcher/HttpError.js';
export type {
  FetchContext,
  FetcherOptions,
  FetcherValue,
  FetchFunction,
} from './patterns/fetcher/types.js';
export { useFetcher } from './patterns/fetcher/useFetcher.js';
export { withFetcher } from './patterns/fetcher/withFetcher.js';
export type { FetcherInjected, WithFetcherOptions } from './patterns/fetcher/withFetcher.js';

export { css } from './patterns/style/css.js';
export { Style } from './patterns/style/Style.js';
export type { StyleProps } from './patterns/style/Style.js';
export { styleHoc, styleHoc as withStyle } from './patterns/style/styleHoc.js';
export type { StyleInjected } from './patterns/style/styleHoc.js';
export type { Styles } from './patterns/style/types.js';
export { useStyle } from './patterns/style/useStyle.js';

export type { ThemeValue } from './patterns/theme/context.js';
export type { ResolvedMode, ThemeMode } from './patterns/theme/mode.js';
export { Theme } from './patterns/theme/Theme.js';
export type { ThemeProps } from './patterns/theme/Theme.js';
export { ThemeProvider } from './patterns/theme/ThemeProvider.js';
export type { ThemeProviderProps } from './patterns/theme/ThemeProvider.js';
export { ThemeScript } from './patterns/theme/ThemeScript.js';
export type { ThemeScriptProps } from './patterns/theme/ThemeScript.js';
export { defaultTheme } from './patterns/theme/tokens.js';
export type {
  PartialTheme,
  ThemeColors,
  ThemeNumbers,
  ThemeStrings,
  ThemeTokens,
} from './patterns/theme/tokens.js';
export { useTheme } from './patterns/theme/useTheme.js';
export { withTheme } from './patterns/theme/withTheme.js';

export { useHandler } from './hooks/useHandler.js';
export { useLifecycle } from './hooks/useLifecycle.js';
export type { LifecycleCallbacks } from './hooks/useLifecycle.js';
export { useStateHandlers } from './hooks/useStateHandlers.js';
export type { StateHandlersOf, StateUpdaterMap } from './hooks/useStateHandlers.js';
export { useStateWithCallback } from './hooks/useStateWithCallback.js';
export type { SetStateWithCallback } from './hooks/useStateWithCallback.js';

// The rest of recompose's API.
export { getDisplayName } from './core/wrapper/getDisplayName.js';
export { shallowEqual } from './core/values/shallowEqual.js';
export { branch } from './recompose/branch.js';
export { componentFromProp } from './recompose/componentFromProp.js';
export { createSink } from './recompose/createSink.js';
export { defaultProps } from './recompose/defaultProps.js';
export { flattenProp } from './recompose/flattenProp.js';
export { getContext } from './recompose/getContext.js';
export { hoistStatics } from './recompose/hoistStatics.js';
export { isClassComponent } from './recompose/isClassComponent.js';
export { lifecycle } from './recompose/lifecycle.js';
export { mapProps } from './recompose/mapProps.js';
export { nest } from './recompose/nest.js';
export { onlyUpdateForKeys } from './recompose/onlyUpdateForKeys.js';
export { onlyUpdateForPropTypes } from './recompose/onlyUpdateForPropTypes.js';
export { pure } from './recompose/pure.js';
export { renameProp } from './recompose/renameProp.js';
export { renameProps } from './recompose/renameProps.js';
export { renderComponent } from './recompose/renderComponent.js';
export { renderNothing } from './recompose/renderNothing.js';
export { setDisplayName } from './recompose/setDisplayName.js';
export { setPropTypes } from './recompose/setPropTypes.js';
export { setStatic } from './recompose/setStatic.js';
export { shouldUpdate } from './recompose/shouldUpdate.js';
export { toClass } from './recompose/toClass.js';
export { withContext } from './recompose/withContext.js';
export { withHandlers } from './recompose/withHandlers.js';
export { withProps } from './recompose/withProps.js';
export { withPropsOnChange } from './recompose/withPropsOnChange.js';
export { withReducer } from './recompose/withReducer.js';
export { withStateHandlers } from './recompose/withStateHandlers.js';
export { wrapDisplayName } from './recompose/wrapDisplayName.js';
export {
  componentFromStream,
  componentFromStreamWithConfig,
} from './recompose/streams/componentFromStream.js';
export {
  createEventHandler,
  createEventHandlerWithConfig,
} from './recompose/streams/createEventHandler.js';
export { mapPropsStream, mapPropsStreamWithConfig } from './recompose/streams/mapPropsStream.js';
export { setObservableConfig } from './recompose/streams/setObservableConfig.js';

// The names of @types/recompose.
export type {
  ComponentEnhancer,
  InferableComponentEnhancerWithProps,
  stateProps,
} from './core/types/classic.js';
export type {
  _ReactLifeCycleFunctionsThisArguments,
  ReactLifeCycleFunctions,
  ReactLifeCycleFunctionsThisArguments,
} from './recompose/lifecycleTypes.js';
export type { EventHandlerOf } from './recompose/streams/createEventHandler.js';
export type {
  ObservableConfig,
  Observer,
  Subscribable,
  Subscription,
} from './recompose/streams/observable.js';
export type {
  componentFactory,
  DefaultingInferableComponentEnhancer,
  EventHandler,
  HandleCreators,
  HandleCreatorsFactory,
  HandleCreatorsHandlers,
  HandleCreatorsStructure,
  InferableComponentEnhancer,
  mapper,
  NameMap,
  Omit,
  predicate,
  predicateDiff,
  reducer,
  reducerProps,
  StateHandler,
  StateHandlerMap,
  StateUpdaters,
} from './recompose/types.js';

// Inferred types are made of these, so an app that emits declarations must be able to name them.
export type { ClassicEnhancer } from './core/types/classic.js';
export type { ComposedEnhancer } from './core/types/compose.js';
export type { Slot } from './core/forms/renderSlot.js';
export type { AnyComponent, EnhancedClass, Shape } from './core/types/enhancer.js';
export type { Closed } from './core/types/flow.js';
export type { Without } from './core/types/props.js';
export type { StyleInput, StyleObject } from './patterns/style/types.js';
export type { MappingEnhancer } from './recompose/mapProps.js';
export type { StaticEnhancer } from './recompose/setStatic.js';
export type { StreamEnhancer } from './recompose/streams/mapPropsStream.js';
export type { LooseEnhancer, StandInEnhancer, TransparentEnhancer } from './recompose/types.js';
