import type { ReactElement } from 'react';
import type { Cells, Dispatch } from './cells.js';
import type { Plan } from './plan.js';
import type { Step } from './step.js';
import type { Props } from '../types/enhancer.js';

/** One render of a chain. It keeps what each step made, and merges props only on demand. */
export interface Frame {
  readonly plan: Plan;
  /** The caller's props. */
  readonly props: Props;
  readonly cells: Cells;
  /** One for each step that ran. */
  readonly results: unknown[];
  /** The props that {@link propsAt} last merged, and for which step. It goes on from there. */
  merged: Props;
  mergedAt: number;
  /** What each hook was given, by step. */
  hookProps?: Props[];
  element?: ReactElement;
}

/** One mounted chain. */
export interface Instance {
  readonly dispatch: Dispatch;
  /** The latest render, which React may yet throw away. */
  draft: Frame;
  /** The render on screen. Unset where effects never run, as in a shallow render. */
  committed?: Frame;
  commit?: () => void;
  /** The draft needs `useFollowUp`. */
  followUp?: boolean;
  /** When the draft was made, and whether a handler has passed it over: see handlersStep.ts. */
  turn?: number;
  bypassed?: boolean;
  /** The first hook is to count as changed: see hookStep.ts. */
  rerun?: boolean;
}

/** The props as they reach step `index`, in an object that nothing changes later. */
export function propsAt(frame: Frame, index: number): Props {
  let at = frame.mergedAt > index ? 0 : frame.mergedAt;
  let props = at ? frame.merged : frame.props;
  // Not a spread: V8 is several times slower at adding to the object that one makes.
  if (at < index) props = Object.assign({}, props);
  for (; at < index; at++) props = (frame.plan.steps[at] as Step).write(props, frame.results[at]);
  // Once the render is over, a handler's props are not worth keeping.
  if (!frame.element) {
    frame.merged = props;
    frame.mergedAt = index;
  }
  return props;
}
