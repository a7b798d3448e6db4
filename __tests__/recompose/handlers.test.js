import { agree, mount, watch } from './support/worlds.js';

test("withHandlers calls a handler's creator at each call, with the props alone", async () => {
  const calls = await agree((world) => {
    const log = [];
    const sum = (...given) => {
      log.push(given.map((props) => ({ ...props })));
      return (...terms) => terms.reduce((a, b) => a + b);
    };
    const view = watch(world, world.lib.withHandlers({ sum }), { n: 1 });
    view.update({ n: 2 });
    log.push(view.seen[0].sum(1, 2), view.seen[0].sum(3));
    return log;
  });
  expect(calls).toEqual([[{ n: 2 }], [{ n: 2 }], 3, 3]);
});

test('handlers see those of an earlier withHandlers, but not each other', async () => {
  const names = await agree((world) => {
    const { compose, withHandlers } = world.lib;
    const list = (props) => () => Object.keys(props);
    const enhance = compose(withHandlers({ earlier: list }), withHandlers({ list, sibling: list }));
    return watch(world, enhance).seen[0].list();
  });
  expect(names).toEqual(['earlier']);
});

test("withState's callback fires once, after the commit, and its handlers see the new props", async () => {
  const log = await agree((world) => {
    const { compose, withHandlers, withState } = world.lib;
    const events = [];
    const Counter = compose(
      withState('count', 'setCount', 0),
      withHandlers({ report: (props) => () => events.push([props.count, container.textContent]) }),
    )(({ count, setCount, report }) =>
      world.h('button', { onClick: () => setCount(1, report) }, count),
    );
    const { container, update } = mount(world, Counter);
    document.body.append(container);
    world.batch([() => container.firstChild.click()]);
    update({});
    return events;
  });
  expect(log).toEqual([[1, '1']]);
});

test('withStateHandlers reads an event in its updater, though React 16 pools it', async () => {
  const text = await agree((world) => {
    const Field = world.lib.withStateHandlers(
      { clicked: '' },
      { onClick: () => (event) => ({ clicked: event.target.tagName }) },
    )(({ clicked, onClick }) => world.h('button', { onClick }, clicked));
    const { container } = mount(world, Field);
    document.body.append(container);
    world.batch([() => container.firstChild.click()]);
    return container.textContent;
  });
  expect(text).toBe('BUTTON');
});

test('an updater that returns nothing causes no render; any object does', async () => {
  const renders = await agree((world) => {
    const enhance = world.lib.withStateHandlers(null, { merge: () => (changes) => changes });
    const view = watch(world, enhance);
    return [undefined, null, {}, { a: 1 }, { b: 2, merge: 0 }].map((changes) => {
      view.call('merge', changes);
      const { merge, ...state } = view.seen.at(-1);
      return [view.seen.length, typeof merge, state];
    });
  });
  expect(renders.map(([count]) => count)).toEqual([1, 1, 2, 3, 4]);
});

test.each([[undefined], [null], [5], [({ start }) => start]])(
  'withReducer starts from %p, and hands the new state to a callback',
  (initial) =>
    agree((world) => {
      const log = [];
      const reducer = (...given) => log.push(given);
      const view = watch(world, world.lib.withReducer('n', 'dispatch', reducer, initial), {
        start: 7,
      });
      view.call('dispatch', 'action', (...given) => log.push(given));
      return [log, view.seen.map(({ n }) => n)];
    }),
);
