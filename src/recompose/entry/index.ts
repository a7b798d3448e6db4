// `enfold/recompose`: recompose 0.30.0 as apps, their libraries and their tests know it.
import type { ComponentType, ReactElement, ReactNode } from 'react';
import type { Untyped } from '../../core/types/classic.js';
import type { componentFactory } from '../types.js';

export { createSink, lifecycle, renderNothing, toClass } from './classes.js';
export {
  componentFromProp,
  fromRenderProps,
  nest,
  renderComponent,
  toRenderProps,
} from './components.js';
export { getContext, withContext } from './context.js';
export { compose, hoistStatics, setDisplayName, setPropTypes, setStatic } from './helpers.js';
export {
  branch,
  defaultProps,
  flattenProp,
  mapProps,
  onlyUpdateForKeys,
  onlyUpdateForPropTypes,
  pure,
  renameProp,
  renameProps,
  shouldUpdate,
  withHandlers,
  withProps,
  withPropsOnChange,
  withReducer,
  withState,
  withStateHandlers,
} from './links.js';
export { getDisplayName, wrapDisplayName } from './names.js';
export {
  componentFromStream,
  componentFromStreamWithConfig,
  mapPropsStream,
  mapPropsStreamWithConfig,
} from './streams.js';
export { shallowEqual } from '../../core/values/shallowEqual.js';
export { isClassComponent } from '../isClassComponent.js';
export { createEventHandler, createEventHandlerWithConfig } from '../streams/createEventHandler.js';
export { storeConfig as setObservableConfig } from '../streams/setObservableConfig.js';

export type {
  ComponentEnhancer,
  InferableComponentEnhancerWithProps,
  stateProps,
} from '../../core/types/classic.js';
export type {
  _ReactLifeCycleFunctionsThisArguments,
  ReactLifeCycleFunctions,
  ReactLifeCycleFunctionsThisArguments,
} from '../lifecycleTypes.js';
export type { EventHandlerOf } from '../streams/createEventHandler.js';
export type {
  ObservableConfig,
  Observer,
  Subscribable,
  Subscription,
} from '../streams/observable.js';
export type {
  componentFactory,
  DefaultingInferableComponentEnhancer,
  EventHandler,
  HandleCreators,
  HandleCreatorsFactory,
  HandleCreatorsHandlers,
  HandleCreatorsStructure,
  mapper,
  NameMap,
  Omit,
  predicate,
  predicateDiff,
  reducer,
  StateHandler,
  StateHandlerMap,
  StateUpdaters,
} from '../types.js';
export type { InferableComponentEnhancer, reducerProps } from './types.js';

/** @deprecated Only a type, as in @types/recompose: recompose 0.30.0 has no such function. */
export declare function createEagerElement(
  type: ComponentType<Untyped> | string,
  props?: object,
  children?: ReactNode,
): ReactElement;
/** @deprecated Only a type, as in @types/recompose: recompose 0.30.0 has no such function. */
export declare function createEagerFactory(type: ComponentType<Untyped> | string): componentFactory;
