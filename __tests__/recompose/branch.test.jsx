import { render } from '@testing-library/react';
import { branch, renderComponent, renderNothing } from 'enfold';
import { createRef } from 'react';
import { agree, mount, watch } from './support/worlds.js';

test('a flip remounts what is inside a branch and keeps the state outside it', async () => {
  const last = await agree((world) => {
    const { branch, compose, withProps, withState } = world.lib;
    const enhance = compose(
      withState('outer', 'setOuter', 0),
      branch(({ on }) => on, withProps({})),
      withState('inner', 'setInner', 0),
    );
    const view = watch(world, enhance, { on: true });
    view.call('setOuter', 1);
    view.call('setInner', 1);
    view.update({ on: false });
    const { outer, inner } = view.seen.at(-1);
    return { outer, inner };
  });
  expect(last).toEqual({ outer: 1, inner: 0 });
});

test('each side is built once, when first needed', async () => {
  const log = await agree((world) => {
    const events = [];
    const side = (name) => (Base) => (events.push(name), Base);
    const view = watch(
      world,
      world.lib.branch(({ on }) => on, side('left'), side('right')),
    );
    for (const on of [false, true, false, true]) {
      events.push(on);
      view.update({ on });
    }
    return events;
  });
  expect(log).toEqual(['right', false, true, 'left', false, true]);
});

test('sides that replace the base need none', async () => {
  const html = await agree((world) => {
    const { branch, renderComponent } = world.lib;
    const Either = branch(({ id }) => id, renderComponent('b'), renderComponent('i'))();
    return [{ id: 'x' }, {}].map((props) => mount(world, Either, props).container.innerHTML);
  });
  expect(html).toEqual(['<b id="x"></b>', '<i></i>']);
});

test.each([
  ['renderNothing', renderNothing],
  ['renderComponent', renderComponent(() => 'Loading')],
])('a ref is empty while %s stands in for the base', (_, standIn) => {
  const Field = branch(({ hidden }) => hidden, standIn)('input');
  const ref = createRef();
  const view = render(<Field ref={ref} hidden />);
  expect(ref.current).toBeNull();
  view.rerender(<Field ref={ref} />);
  expect(ref.current.tagName).toBe('INPUT');
});
