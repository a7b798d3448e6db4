import { propsAt } from './frame.js';
import type { Frame, Instance } from './frame.js';
import type { Props } from '../types/enhancer.js';

/** One link of a folded chain. */
export interface Step<Result = unknown> {
  /**
   * Makes the result of step `index` in `frame`. `changed` tells whether its props are new since
   * the render `last`. To say that the step has nothing new either, return its last result.
   */
  run(
    frame: Frame,
    index: number,
    changed: boolean,
    last: Frame | undefined,
    instance: Instance,
  ): Result;
  /** Applies a result to a copy of the props, which it may change in place. */
  write(props: Props, result: Result): Props;
  /**
   * What the step asks of React; by default, to remember its last result. A chain that needs
   * `nothing` calls no hook, and its steps get no `last` and no `instance`.
   */
  readonly needs?: 'nothing' | 'state' | 'hooks';
}

type Mapper = (props: Props) => unknown;

const pureStep = (map: Mapper, write: Step['write']): Step => ({
  needs: 'nothing',
  run: (frame, index, changed, last) =>
    last && !changed ? last.results[index] : map(propsAt(frame, index)),
  write,
});

/** A step that adds what `create` returns to the props. */
export const addStep = (create: Mapper): Step => pureStep(create, Object.assign);

/** A step that replaces the props with what `map` returns. */
export const mapStep = (map: Mapper): Step => pureStep(map, (_, props) => Object.assign({}, props));

/** A step that fills in the props that are `undefined`, as `defaultProps` does. */
export const defaultsStep = (defaults: Props): Step => ({
  needs: 'nothing',
  run() {},
  write(props) {
    for (const key in defaults) if (props[key] === undefined) props[key] = defaults[key];
    return props;
  },
});
