'use client';
import { Component } from 'react';
import type { ComponentClass, ReactElement } from 'react';
import type { AnyComponent, Props } from '../types/enhancer.js';
import { shallowEqual } from '../values/shallowEqual.js';
import { wrapperPlan } from './functionWrapper.js';
import { links } from './plan.js';
import type { Update } from './queue.js';
import { firstState, nextState } from './render.js';
import type { Plan, Render, State, Step } from './render.js';
import { elementOf, runSteps } from './runSteps.js';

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

  class Folded extends Component<Props, State> {
    state = firstState();
    private last: Render;
    /** Setter calls from the constructor, where React would drop them. */
    private early: (Update | undefined)[] = [];

    constructor(props: Props) {
      super(props);
      const { instance } = this.state;
      instance.dispatch = (update) => this.early.push(update);
      this.last = runSteps((plan ??= wrapperPlan(Wrapper)), props, this.state);
      instance.dispatch = (update) =>
        this.setState(
          (state) => nextState(state, update),
          update?.callback && (() => instance.draft?.runTasks()),
        );
    }

    componentDidMount(): void {
      for (const update of this.early.splice(0)) this.state.instance.dispatch(update);
    }

    componentDidUpdate(): void {
      this.last = this.state.instance.draft as Render;
    }

    shouldComponentUpdate(props: Props, state: State): boolean {
      const draft = state.instance.draft as Render;
      // React has put back the props and state that are on screen, so this tells if the draft is.
      const isShown = draft.state === this.state && shallowEqual(draft.given, this.props);
      if (isShown && draft.element) this.last = draft;
      return runSteps(draft.plan, props, state, this.last).changed;
    }

    /** React's own skips `shouldComponentUpdate`, and so the steps. */
    forceUpdate(callback?: () => void): void {
      this.setState({}, callback);
    }

    render(): ReactElement {
      const { props, state } = this;
      const draft = state.instance.draft as Render;
      // React skips `shouldComponentUpdate` when a hoisted `contextType` has changed.
      const isCurrent = draft.given === props && draft.state === state;
      return elementOf(isCurrent ? draft : runSteps(draft.plan, props, state, this.last), null);
    }
  }

  const Wrapper = shell(Folded) as AnyComponent & object;
  links.set(Wrapper, { step, Base });
  return Wrapper;
}
