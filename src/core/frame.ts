import type { ReactElement } from 'react';
import type { Cells, Dispatch } from './cells.js';
import type { Plan } from './plan.js';
import type { Step } from './step.js';
import type { Props } from './types.js';

/** One render of a chain. It keeps what each step made, and merges props only on demand. */
export interface Frame {
  readonly plan: Plan;
  /** The caller's props. */
  readonly props: Props;
  readonly cells: Cells;
  /** One for each step that ran. */
  readonly results: unknown[];
  /** The props that steps have asked for through {@link inputOf}. */
  inputs?: Props[];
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
export function propsAt({ plan, props, results }: Frame, index: number): Props {
  if (index) props = Object.assign({}, props);
  for (let at = 0; at < index; at++) props = (plan.steps[at] as Step).write(props, results[at]);
  return props;
}

/** {@link propsAt}, but the same object each time. */
export const inputOf = (frame: Frame, index: number): Props =>
  ((frame.inputs ||= [])[index] ||= propsAt(frame, index));
