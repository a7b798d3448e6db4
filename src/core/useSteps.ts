'use client';
import { useReducer, useRef } from 'react';
import type { ReactElement } from 'react';
import { enqueue, runCallbacks } from './cells.js';
import type { Cells, Update } from './cells.js';
import { useAfterCommit, useInsertionEffect, useSyncExternalStore } from './effects.js';
import { replaceProps } from './layer.js';
import type { Layer } from './layer.js';
import type { Step } from './step.js';
import type { Props } from './types.js';

/** One render of a chain. */
export interface Frame {
  readonly instance: Instance;
  readonly cells: Cells;
  /** The caller's props, then one layer for each step. So `layers[i]` is the input of step `i`. */
  readonly layers: Layer[];
  turn: number;
  bypassed: boolean;
  element: ReactElement | undefined;
}

/** One mounted chain. */
export interface Instance {
  readonly dispatch: (update: Update | undefined) => void;
  draft: Frame;
  committed: Frame | undefined;
  rerunFrom: number;
}

const noCells = (): Cells => [];
const never = () => () => {};

const hasOwn = (props: Props, key: string): boolean =>
  key in props && {}.propertyIsEnumerable.call(props, key);
export const addressesReact = ({ patch }: Layer): boolean =>
  hasOwn(patch, 'key') || hasOwn(patch, 'ref');

export function useSteps(
  steps: readonly Step[],
  props: Props,
  same = Object.is,
  splits = true,
): Frame {
  const [cells, dispatch] = useReducer(enqueue, undefined, noCells);
  const ref = useRef<Instance>(undefined);
  const instance = (ref.current ??= {
    dispatch,
    draft: undefined as never,
    committed: undefined,
    rerunFrom: Infinity,
  });
  const last: Frame | undefined = instance.committed ?? instance.draft;
  const { rerunFrom } = instance;
  instance.rerunFrom = Infinity;
  let layer = last?.layers[0] as Layer;
  if (!layer || !same(layer.props, props) || rerunFrom < 0) layer = replaceProps(undefined, props);
  const layers = [layer];
  const frame: Frame = (instance.draft = {
    instance,
    cells,
    layers,
    turn: 0,
    bypassed: false,
    element: undefined,
  });
  const count = last ? last.layers.length - 1 : steps.length;
  for (let index = 0; index < count; index++) {
    layer = (steps[index] as Step).run(layer, last?.layers[index + 1], frame, index);
    if (index === rerunFrom) layer = { ...layer };
    layers.push(layer);
    if (!last && splits && addressesReact(layer)) break;
  }
  if (layer === last?.layers[count]) {
    if (cells !== last.cells) frame.element = last.element;
    else if (instance.committed && splits) {
      instance.rerunFrom = steps.findIndex((step) => step.hook);
      dispatch(undefined);
    }
  }
  (useInsertionEffect ?? useAfterCommit)(() => {
    instance.committed = frame;
  });
  useAfterCommit(() => runCallbacks(cells), [cells]);
  if (useSyncExternalStore && steps.some((step) => step.handlers)) {
    const read = () => frame.bypassed;
    useSyncExternalStore(never, read, read);
  }
  return frame;
}
