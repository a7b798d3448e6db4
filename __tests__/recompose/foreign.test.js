import hoistNonReactStatics from 'hoist-non-react-statics';
import { compose as reduxCompose, legacy_createStore as createStore } from 'redux';
import { agree, mount, watch } from './support/worlds.js';

test('a foreign HOC that hoists statics, between two of ours, runs exactly once', async () => {
  const marks = await agree((world) => {
    const { compose, withProps } = world.lib;
    const mark = (name) => (props) => ({ ...props, marks: [...props.marks, name] });
    const foreign = (Base) =>
      hoistNonReactStatics((props) => world.h(Base, mark('foreign')(props)), Base);
    const enhance = compose(withProps(mark('outer')), foreign, withProps(mark('inner')));
    return watch(world, enhance, { marks: [] }).seen.map((props) => props.marks);
  });
  expect(marks).toEqual([['outer', 'foreign', 'inner']]);
});

test.each([
  ['our compose', ({ lib }) => lib.compose],
  ["redux's compose", () => reduxCompose],
])('%s joins connect and memo with our enhancers', async (_, composeOf) => {
  const texts = await agree((world) => {
    const { lib, h, connect, Provider, React } = world;
    const store = createStore((total = 0, { by = 0 }) => total + by);
    const shown = [];
    let actions;
    const Counter = composeOf(world)(
      lib.withState('step', 'setStep', 1),
      connect((total, { step }) => ({ next: total + step })),
      lib.withHandlers({
        add:
          ({ dispatch, step }) =>
          () =>
            dispatch({ type: 'add', by: step }),
      }),
      lib.mapProps(({ next, add, setStep }) => ({ next, add, setStep })),
      React.memo,
      lib.withProps(({ next }) => ({ text: `next: ${next}` })),
    )(({ text, ...rest }) => {
      actions = rest;
      shown.push(text);
      return null;
    });
    const view = mount(world, (props) => h(Provider, { store }, h(Counter, props)));
    world.batch([() => actions.add()]);
    world.batch([() => actions.setStep(5)]);
    view.update({ ignored: true });
    world.batch([() => actions.add()]);
    return shown;
  });
  expect(texts).toEqual(['next: 1', 'next: 2', 'next: 6', 'next: 11']);
});
