export { getDisplayName } from '../core/getDisplayName.js';
export { shallowEqual } from '../core/shallowEqual.js';
export { branch } from './branch.js';
export { componentFromProp } from './componentFromProp.js';
export { createSink } from './createSink.js';
export { defaultProps } from './defaultProps.js';
export { flattenProp } from './flattenProp.js';
export { getContext } from './getContext.js';
export { hoistStatics } from './hoistStatics.js';
export { isClassComponent } from './isClassComponent.js';
export { lifecycle } from './lifecycle.js';
export { mapProps } from './mapProps.js';
export { nest } from './nest.js';
export { onlyUpdateForKeys } from './onlyUpdateForKeys.js';
export { onlyUpdateForPropTypes } from './onlyUpdateForPropTypes.js';
export { pure } from './pure.js';
export { renameProp } from './renameProp.js';
export { renameProps } from './renameProps.js';
export { renderComponent } from './renderComponent.js';
export { renderNothing } from './renderNothing.js';
export { setDisplayName } from './setDisplayName.js';
export { setPropTypes } from './setPropTypes.js';
export { setStatic } from './setStatic.js';
export { shouldUpdate } from './shouldUpdate.js';
export { toClass } from './toClass.js';
export { withContext } from './withContext.js';
export { withHandlers } from './withHandlers.js';
export { withProps } from './withProps.js';
export { withPropsOnChange } from './withPropsOnChange.js';
export { withReducer } from './withReducer.js';
export { withStateHandlers } from './withStateHandlers.js';
export { wrapDisplayName } from './wrapDisplayName.js';
export {
  componentFromStream,
  componentFromStreamWithConfig,
} from './streams/componentFromStream.js';
export { createEventHandler, createEventHandlerWithConfig } from './streams/createEventHandler.js';
export { mapPropsStream, mapPropsStreamWithConfig } from './streams/mapPropsStream.js';
export { setObservableConfig } from './streams/setObservableConfig.js';

export type {
  ComponentEnhancer,
  InferableComponentEnhancerWithProps,
  stateProps,
} from '../core/classicTypes.js';
export type {
  _ReactLifeCycleFunctionsThisArguments,
  ReactLifeCycleFunctions,
  ReactLifeCycleFunctionsThisArguments,
} from './lifecycleTypes.js';
export type { EventHandlerOf } from './streams/createEventHandler.js';
export type {
  ObservableConfig,
  Observer,
  Subscribable,
  Subscription,
} from './streams/observable.js';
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
} from './types.js';

// Inferred types are made of these, so an app that emits declarations must be able to name them.
export type { ClassicEnhancer } from '../core/classicTypes.js';
export type { ComposedEnhancer } from '../core/composeTypes.js';
export type { Slot } from '../core/renderSlot.js';
export type { AnyComponent, Closed, EnhancedClass, Shape, Without } from '../core/types.js';
export type { MappingEnhancer } from './mapProps.js';
export type { StaticEnhancer } from './setStatic.js';
export type { StreamEnhancer } from './streams/mapPropsStream.js';
export type { LooseEnhancer, StandInEnhancer, TransparentEnhancer } from './types.js';
