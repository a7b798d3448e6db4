import type { ReactElement } from 'react';
import { currentTurn } from '../react/turn.js';
import type { Turn } from '../react/turn.js';
import type { AnyComponent, Props } from '../types/enhancer.js';
import type { Queues, Update } from './queue.js';

/** What one enhancer does to the props. */
export interface Step<Memory = unknown> {
  readonly kind: 'map' | 'branch' | 'memo' | 'blocker' | 'state' | 'handlers' | 'hook';
  /** Computes the step's memory, from the props so far and from the memory that it had `before`. */
  run(render: Render, before: Memory | undefined): Memory;
  /** Puts a memory into the props. Calls none of the app's code. */
  apply(render: Render, memory: Memory): void;
  /** Called when a branch stops rendering the step, with the last render that had it. */
  end?(last: Render, memory: Memory): void;
  /** For the last step of a plan: a base that does the step's work too, if React has one. */
  asBase?(Base: AnyComponent): AnyComponent | undefined;
  /** What the wrapper puts around its element for this step's sake. */
  readonly around?: (element: ReactElement) => ReactElement;
  /** For hot reload: the arguments that decide what state the step holds. */
  readonly signature?: readonly unknown[];
}

/** The steps that one wrapper runs, outermost first, and the base that it renders. */
export interface Plan {
  readonly steps: readonly Step[];
  readonly base: AnyComponent;
  /** The component that each step was wrapped around. Unset under `toHook`, which renders none. */
  readonly inner?: readonly AnyComponent[];
  /** Whether no step needs its memory of the render before, so that the wrapper needs no hook. */
  readonly isForgetful: boolean;
  readonly isStateOnly: boolean;
  readonly hasHandlers: boolean;
  readonly around: Step['around'];
  /** The index of the last hook step, or -1. */
  readonly lastHook: number;
  /** Kept by concurrent.ts: one of the handlers has been called ahead of a commit. */
  isCalledEarly: boolean;
}

/** One mounted wrapper. */
export interface Instance {
  /** Asks React for a render, with a setter's update or with none. */
  dispatch(update?: Update): void;
  /** The latest render, which React may yet throw away. */
  draft?: Render;
  /** The render on screen, where an effect has told us. */
  committed?: Render;
  /** A draft that called a setter. React runs it again at once, and that run goes on from it. */
  rerunOf?: Render;
}

/** All that a wrapper keeps in React's state: the updates sent to it. Each makes a new inbox. */
export interface Inbox {
  readonly instance: Instance;
  readonly queues: Queues;
}

/** Why a render happens. */
export type Cause =
  | 'mount' // Also when React runs the mount again, as in StrictMode.
  | 'props' // The parent has rendered.
  | 'update' // A setter was called.
  | 'request' // We dispatched no update, only to render again.
  | 'reload' // The chain was edited under hot reload.
  | 'unknown'; // Nothing that we hold has changed: a hook's state has, or legacy context.

/** What to render in place of the base. */
export interface Exit {
  readonly Component: AnyComponent;
  readonly dropsRef?: boolean;
  readonly key?: string;
  /** The step whose injected `key` ended the fold, if that is the reason. */
  readonly keyedAt?: number;
}

/** One pass through a plan: the props on their way through the steps, and what each step kept. */
export class Render {
  props: Props;
  /** Whether someone else holds `props`, so that the next edit must copy them. */
  isShared = true;
  /** Whether the props so far are new since the last render. */
  changed = true;
  /** The step that is running, or -1 once all have run. */
  index = 0;
  element?: ReactElement = undefined;
  /** Set by a step that ends the chain early. */
  declare exit?: Exit;
  /** What waits for this render to be on screen. */
  declare tasks?: (() => void)[];
  /** For concurrent.ts: when the render was made, and whether a handler has been denied it. */
  readonly turn: Turn | undefined;
  declare isPassedOver?: boolean;

  constructor(
    readonly plan: Plan,
    /** The caller's props. */
    readonly given: Props,
    readonly inbox: Inbox,
    readonly cause: Cause,
    readonly memories: unknown[] = new Array(plan.steps.length),
  ) {
    this.props = given;
    this.turn = plan.hasHandlers ? currentTurn() : undefined;
  }

  /** The props so far, in an object that nothing changes later. */
  read(): Props {
    this.isShared = true;
    return this.props;
  }

  /** The props so far, in an object that the step may change. */
  edit(): Props {
    // Not a spread: V8 is several times slower at adding to the object that one makes.
    if (this.isShared) this.props = Object.assign({}, this.props);
    this.isShared = false;
    return this.props;
  }

  replace(props: Props): void {
    this.props = props;
    this.isShared = true;
  }

  /** The props as they reached step `index`. Put together again, since few are ever asked for. */
  propsAt(index: number): Props {
    const { plan, memories } = this;
    const again = new Render(plan, this.given, this.inbox, this.cause, memories);
    for (let at = 0; at < index; at++) plan.steps[at]?.apply(again, memories[at]);
    return again.props;
  }

  /** A later step's task runs first, as an inner component's would. */
  afterCommit(task: () => void): void {
    this.tasks = [task, ...(this.tasks ?? [])];
  }

  runTasks(): void {
    this.tasks?.forEach((task) => task());
  }
}
