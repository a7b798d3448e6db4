// Up to React 18, what only a class could do in recompose is done by a class here too.
import PropTypes from 'prop-types';
import { takeLogs } from '../support/console.js';
import { sampleEnhancers } from './support/samples.js';
import { agree, agreeAfterSwap, mount, watch } from './support/worlds.js';

const types = { user: PropTypes.string };

test.each([
  'withState',
  'withStateHandlers',
  'withReducer',
  'withHandlers',
  'withPropsOnChange',
  'pure',
  'shouldUpdate',
  'withContext',
])('a ref to %s gives an instance, which forceUpdate renders again', (name) =>
  agreeAfterSwap((world) => {
    const ref = world.React.createRef();
    const view = watch(world, sampleEnhancers(world.lib)[name], { ref, id: 1 });
    world.batch([() => ref.current.forceUpdate()]);
    return [ref.current instanceof world.React.Component, ref.current.props, view.seen.length];
  }),
);

test('a blocker holds under a provider of legacy context that renders again', () =>
  agree((world) => {
    const { compose, mapProps, pure, withContext, withState } = world.lib;
    const enhance = compose(
      withContext(types, ({ user }) => ({ user })),
      mapProps(() => ({})),
      withState('a', 'setA', 0),
      pure,
    );
    const view = watch(world, enhance, { user: 'a' });
    view.update({ user: 'b' });
    return view.seen.length;
  }));

test('legacy context passes a state, and stays stale behind a blocker', () =>
  agreeAfterSwap((world) => {
    const { compose, getContext, mapProps, pure, withContext, withState } = world.lib;
    return [withState('a', 'setA', 0), pure].map((link) => {
      const Reader = compose(link, getContext(types))(({ user }) => user);
      const same = world.h(Reader);
      const Page = compose(
        withContext(types, ({ user }) => ({ user })),
        mapProps(() => ({})),
      )(() => same);
      const view = mount(world, Page, { user: 'a' });
      view.update({ user: 'b' });
      return view.container.textContent;
    });
  }));

test('toClass copies contextTypes, and hands the context on', () =>
  agreeAfterSwap((world) => {
    const User = Object.assign((_, { user }) => user, { contextTypes: types });
    const Class = world.lib.toClass(User);
    const Page = world.lib.withContext(types, () => ({ user: 'a' }))(Class);
    return [Class.contextTypes === types, mount(world, Page).container.textContent];
  }));

test("a withPropsOnChange may call a setter, its own chain's or a parent's", () =>
  agreeAfterSwap((world) => {
    const { compose, withPropsOnChange, withState } = world.lib;
    const enhance = compose(
      withState('far', 'setFar', 0),
      (Base) => (props) => world.h(Base, props),
      withState('near', 'setNear', 0),
      withPropsOnChange(['id'], ({ id, setFar, setNear }) => void [setFar(id), setNear(id)]),
    );
    const view = watch(world, enhance, { id: 1 });
    view.update({ id: 2 });
    return view.seen.map(({ id, far, near }) => [id, far, near]);
  }));

test('a wrapper with a hoisted contextType follows its props as the context changes', () =>
  agreeAfterSwap((world) => {
    const { lib, h, React } = world;
    const Context = React.createContext();
    class Base extends React.Component {
      static contextType = Context;
      render = () => `${this.props.n} ${this.context}`;
    }
    const Hoisted = lib.hoistStatics(lib.withState('a', 'setA', 0))(Base);
    const view = mount(world, ({ n }) => h(Context.Provider, { value: n }, h(Hoisted, { n })), {
      n: 1,
    });
    view.update({ n: 2 });
    return view.container.textContent;
  }));

test('a mapper may call hooks, on either side of a state', () =>
  agreeAfterSwap((world) => {
    const { compose, pure, withProps, withState } = world.lib;
    const withOwn = (name) =>
      withProps(function useOwn() {
        const [value, setValue] = world.React.useState(0);
        return { [name]: value, [`set_${name}`]: setValue };
      });
    const view = watch(
      world,
      compose(withOwn('a'), withState('b', 'set_b', 0), pure, withOwn('c')),
    );
    for (const name of ['a', 'b', 'c', 'b']) view.call(`set_${name}`, (n) => n + 1);
    return view.seen.map(({ a, b, c }) => [a, b, c]);
  }));

test("a mapper's error reaches the boundary", () =>
  agreeAfterSwap((world) => {
    const { compose, lifecycle, branch, renderComponent, withProps, withState } = world.lib;
    const Page = compose(
      lifecycle({
        componentDidCatch({ message }) {
          this.setState({ message });
        },
      }),
      branch(
        ({ message }) => message,
        renderComponent(({ message }) => message),
      ),
      withState('a', 'setA', 0),
      withProps(() => {
        throw new Error('Broken');
      }),
    )('p');
    const { container } = mount(world, Page);
    takeLogs();
    return container.textContent;
  }));

test('a mapper that suspends in an update costs the base no state', () =>
  agreeAfterSwap(async (world) => {
    const { compose, withProps, withState } = world.lib;
    const { Suspense, useState } = world.React;
    let [mounts, isLoaded] = [0, false];
    const never = new Promise(() => {});
    const Page = compose(
      withState('a', 'setA', 0),
      withProps(({ page }) => {
        if (page === 2 && !isLoaded) throw never;
      }),
    )(function Base({ page }) {
      return `page ${page} of mount ${useState(() => ++mounts)[0]}`;
    });
    const App = (props) => world.h(Suspense, { fallback: null }, world.h(Page, props));
    const view = mount(world, App, { page: 1 });
    view.update({ page: 2 });
    isLoaded = true;
    view.update({ page: 2 });
    expect(view.container.textContent).toBe('page 2 of mount 1');
  }));
