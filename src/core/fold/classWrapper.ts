'use client';
import { Component } from 'react';
import type { ComponentClass, ReactElement } from 'react';
import type { AnyComponent, Props } from '../types/enhancer.js';
import { isThenable } from '../values/isThenable.js';
import { shallowEqual } from '../values/shallowEqual.js';
import { wrapperPlan } from './functionWrapper.js';
import { emptyInbox, receive } from './inbox.js';
import { ownPlan, renderAlone } from './inside.js';
import { links, planOf } from './plan.js';
import type { Update } from './queue.js';
import type { Inbox, Plan, Render, Step } from './render.js';
import { elementOf, runSteps } from './runSteps.js';

/** A wrapper's own step alone. A stateless one gets a function component to run in. */
function unfoldedPlan(Wrapper: AnyComponent): Plan {
  const own = ownPlan(Wrapper);
  const Mapper = (props: Props): ReactElement => renderAlone(Wrapper, props);
  return own.isForgetful ? planOf(Mapper) : own;
}

/**
 * A wrapper that is a class, for a chain without hooks. As in recompose, its steps run outside
 * `render`, where they may update other components, and a handler sees the latest props.
 */
export function classWrapper(
  step: Step,
  Base: AnyComponent,
  shell: (Class: ComponentClass<Props>) => object,
): AnyComponent & object {
  let plan: Plan | undefined;
  let unfolded: Plan | undefined;

  class Folded extends Component<Props, Inbox> {
    state = emptyInbox();
    private last: Render | undefined;
    private plan = (plan ??= wrapperPlan(Wrapper));
    /** Setter calls from the constructor, where React would drop them. */
    private early: (Update | undefined)[] = [];

    constructor(props: Props) {
      super(props);
      const { instance } = this.state;
      instance.dispatch = (update) => this.early.push(update);
      this.last = this.advance(props, this.state);
      instance.dispatch = (update) =>
        this.setState(
          (state) => receive(state, update),
          update?.callback && (() => instance.draft?.runTasks()),
        );
    }

    private advance(props: Props, state: Inbox): Render {
      try {
        return runSteps(this.plan, props, state, this.last);
      } catch (thrown) {
        // recompose ran a mapper in a function, where it could call hooks. Here a hook throws, so
        // stop folding. Any other error is then thrown again, from the link that has it.
        if (this.plan === unfolded || isThenable(thrown)) throw thrown;
        plan = this.plan = unfolded ??= unfoldedPlan(Wrapper);
        return runSteps(this.plan, props, state, this.last);
      }
    }

    componentDidMount(): void {
      for (const update of this.early.splice(0)) this.state.instance.dispatch(update);
    }

    componentDidUpdate(): void {
      this.last = this.state.instance.draft as Render;
    }

    shouldComponentUpdate(props: Props, state: Inbox): boolean {
      const draft = state.instance.draft as Render;
      // React has put back the props and state that are on screen, so this tells if the draft is.
      const isShown = draft.inbox === this.state && shallowEqual(draft.given, this.props);
      if (isShown && draft.element) this.last = draft;
      return this.advance(props, state).changed;
    }

    /** React's own skips `shouldComponentUpdate`, and so the steps. */
    forceUpdate(callback?: () => void): void {
      this.setState({}, callback);
    }

    render(): ReactElement {
      const { props, state } = this;
      const draft = state.instance.draft as Render;
      // React skips `shouldComponentUpdate` when a hoisted `contextType` has changed.
      const isCurrent = draft.given === props && draft.inbox === state;
      return elementOf(isCurrent ? draft : this.advance(props, state), null);
    }
  }

  const Wrapper = shell(Folded) as AnyComponent & object;
  links.set(Wrapper, { step, Base });
  return Wrapper;
}
