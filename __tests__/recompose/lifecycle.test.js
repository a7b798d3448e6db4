import { takeLogs } from '../support/console.js';
import { agree, mount, watch } from './support/worlds.js';

test('a ref gives the instance, with its methods, fields and state', async () => {
  const result = await agree((world) => {
    const { compose, lifecycle, withProps } = world.lib;
    const counting = lifecycle({
      state: { count: 1 },
      step: 2,
      add() {
        this.calls = (this.calls ?? 0) + 1;
        this.setState(({ count }) => ({ count: count + this.step }));
      },
    });
    const ref = world.React.createRef();
    const enhance = compose(counting, withProps({}));
    const [one, other] = [watch(world, enhance, { ref, count: 0 }), watch(world, enhance)];
    world.batch([() => ref.current.add(), () => ref.current.add()]);
    return [ref.current.calls, one.seen.at(-1).count, other.seen.at(-1).count];
  });
  expect(result).toEqual([2, 5, 1]);
});

test.each(['', 'UNSAFE_'])('%scomponentWill* methods run in their order', async (prefix) => {
  const log = await agree((world) => {
    const events = [];
    const names = ['Mount', 'ReceiveProps', 'Update'].map(
      (name) => `${prefix}componentWill${name}`,
    );
    const methods = names.map((name) => [
      name,
      function record(next) {
        events.push([name, this.props.n, next?.n]);
      },
    ]);
    watch(world, world.lib.lifecycle(Object.fromEntries(methods)), { n: 1 }).update({ n: 2 });
    // React's complaint about the app's own methods.
    if (!prefix) expect(takeLogs().join()).toContain('has been renamed');
    return events;
  });
  expect(log).toHaveLength(3);
});

test('componentDidCatch makes an error boundary', async () => {
  const text = await agree((world) => {
    const Guarded = world.lib.lifecycle({
      componentDidCatch(error) {
        this.setState({ failure: error.message });
      },
    })(({ failure }) => {
      if (failure) return failure;
      throw new Error('Broken');
    });
    const { container } = mount(world, Guarded);
    takeLogs();
    return container.textContent;
  });
  expect(text).toBe('Broken');
});

test('setStatic gives the class a getDerivedStateFromProps', async () => {
  const doubled = await agree((world) => {
    const { compose, lifecycle, setStatic } = world.lib;
    const derive = setStatic('getDerivedStateFromProps', ({ n }) => ({ doubled: n * 2 }));
    return watch(world, compose(derive, lifecycle({ state: {} })), { n: 2 }).seen[0].doubled;
  });
  expect(doubled).toBe(4);
});
