'use client';
// The enhancers that fold. Each is the step that `enfold` has, with no check of its arguments.
import type { ComponentType } from 'react';
import { blockerStep, defaultsStep, mapStep, memoStep } from '../../core/fold/index.js';
import type {
  ComponentEnhancer,
  InferableComponentEnhancerWithProps as Injects,
  stateProps,
  Untyped,
} from '../../core/types/classic.js';
import { withStateStep } from '../../patterns/state/withState.js';
import { forkStep, keep } from '../branch.js';
import { withDefaultsStatic } from '../defaultProps.js';
import { flattenPropStep } from '../flattenProp.js';
import { keysChanged } from '../keysChanged.js';
import { propTypesBlocker } from '../onlyUpdateForPropTypes.js';
import { pureStep } from '../pure.js';
import { renamePropStep } from '../renameProp.js';
import { renamePropsStep } from '../renameProps.js';
import type {
  DefaultingInferableComponentEnhancer,
  HandleCreators,
  HandleCreatorsFactory,
  mapper,
  NameMap,
  predicate,
  predicateDiff,
  reducer,
  StateHandlerMap,
  StateUpdaters,
} from '../types.js';
import { withHandlersStep } from '../withHandlers.js';
import { withPropsStep } from '../withProps.js';
import { withReducerStep } from '../withReducer.js';
import { withStateHandlersStep } from '../withStateHandlers.js';
import { link } from './shell.js';
import type { InferableComponentEnhancer, reducerProps } from './types.js';

type Loose = ComponentEnhancer<Untyped, Untyped>;

/** recompose took anything with a length for a list of names. */
const changeIn = <P>(keys: ArrayLike<PropertyKey>): predicateDiff<P> =>
  keysChanged<P>(Array.from(keys ?? []));

export const mapProps = <Inner, Outer>(map: mapper<Outer, Inner>): Injects<Inner, Outer> =>
  link('mapProps', mapStep(map));

export const withProps = <Inner, Outer>(
  input: Inner | mapper<Outer, Inner>,
): Injects<Inner & Outer, Outer> => link('withProps', withPropsStep(input));

export function withPropsOnChange<Inner, Outer>(
  keysOrTest: readonly string[] | predicateDiff<Outer>,
  create: mapper<Outer, Inner>,
): Injects<Inner & Outer, Outer> {
  const differ = typeof keysOrTest === 'function' ? keysOrTest : changeIn<Outer>(keysOrTest);
  // At the mount, recompose also compared the props with themselves.
  function first(props: Outer): Inner {
    const created = create(props);
    return differ(props, props) ? create(props) : created;
  }
  return link('withPropsOnChange', memoStep(differ, create, first));
}

export const withHandlers = <Outer, Handlers>(
  creators: HandleCreators<Outer, Handlers> | HandleCreatorsFactory<Outer, Handlers>,
): Injects<Handlers & Outer, Outer> => link('withHandlers', withHandlersStep(creators));

export const defaultProps = <Defaults = {}>(
  defaults: Defaults,
): DefaultingInferableComponentEnhancer<Defaults> =>
  withDefaultsStatic<Untyped>(link('defaultProps', defaultsStep({})), defaults);

export const renameProp = (from: string, to: string): Loose =>
  link('renameProp', renamePropStep(from, to));

export const renameProps = (names: NameMap): Loose => link('renameProps', renamePropsStep(names));

export const flattenProp = (name: string): Loose => link('flattenProp', flattenPropStep(name));

export const withState = <Outer, State, Name extends string, SetterName extends string>(
  name: Name,
  setterName: SetterName,
  initial?: State | mapper<Outer, State>,
): Injects<stateProps<State, Name, SetterName>, Outer> =>
  link('withState', withStateStep(name, setterName, initial));

export const withStateHandlers = <State, Updaters extends StateHandlerMap<State>, Outer = {}>(
  initial: State | mapper<Outer, State>,
  updaters: StateUpdaters<Outer, State, Updaters>,
): Injects<Outer & State & Updaters, Outer> =>
  link('withStateHandlers', withStateHandlersStep(initial, updaters));

export const withReducer = <Outer, State, Action, Name extends string, DispatchName extends string>(
  name: Name,
  dispatchName: DispatchName,
  reduce: reducer<State, Action>,
  initial?: State | mapper<Outer, State>,
): Injects<reducerProps<State, Action, Name, DispatchName>, Outer> =>
  link('withReducer', withReducerStep(name, dispatchName, reduce, initial));

export const branch =
  <Outer>(
    test: predicate<Outer>,
    left: Loose | InferableComponentEnhancer<{}>,
    right: Loose | InferableComponentEnhancer<{}> = keep as Loose,
  ): ComponentEnhancer<Untyped, Outer> =>
  (Base) =>
    link('branch', forkStep(test, left, right, Base))(Base);

export const shouldUpdate = <P>(test: predicateDiff<P>): InferableComponentEnhancer<{}> =>
  link('shouldUpdate', blockerStep(test));

export const pure = <P>(Base: ComponentType<P>): ComponentType<P> => link('pure', pureStep())(Base);

export function onlyUpdateForKeys(keys: readonly string[]): InferableComponentEnhancer<{}>;
export function onlyUpdateForKeys<P>(keys: readonly (keyof P)[]): InferableComponentEnhancer<{}>;
export function onlyUpdateForKeys(keys: readonly PropertyKey[]): InferableComponentEnhancer<{}> {
  return link('onlyUpdateForKeys', blockerStep(changeIn(keys)));
}

export const onlyUpdateForPropTypes: InferableComponentEnhancer<{}> = (Base) =>
  link('onlyUpdateForPropTypes', propTypesBlocker(Base))(Base);
