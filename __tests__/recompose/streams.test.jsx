import { act, render } from '@testing-library/react';
import {
  componentFromStream,
  createEventHandler,
  mapPropsStream,
  setObservableConfig,
  withState,
} from 'enfold';
import rxjsConfig from 'enfold/rxjsObservableConfig';
import setFromPath from 'enfold/setObservableConfig';
import { useEffect, useLayoutEffect } from 'react';
import { BehaviorSubject, combineLatest, from, map, Observable, scan, startWith, tap } from 'rxjs';
import { MODES } from '../support/forms.jsx';
import { agree, mount, watch } from './support/worlds.js';

beforeEach(() => setObservableConfig(rxjsConfig));

test('subscribes, emits, completes and unsubscribes when recompose does', async () => {
  const log = await agree((world) => {
    const events = [];
    const Title = world.lib.componentFromStreamWithConfig({
      fromESObservable: (source) => source,
      toESObservable: (stream) => stream,
    })((props$) => ({
      subscribe(observer) {
        events.push('subscribe');
        props$.subscribe({
          next: ({ text }) => (events.push(text), observer.next(text)),
          complete: () => events.push('complete'),
        });
        return { unsubscribe: () => events.push('unsubscribe') };
      },
    }));
    function Parent(props) {
      world.React.useLayoutEffect(() => void events.push('commit'));
      return world.h(Title, props);
    }
    const view = mount(world, Parent, { text: 'a' });
    view.update({ text: 'b' });
    events.push(view.container.innerHTML);
    view.unmount();
    return events;
  });
  expect(log).toEqual(['subscribe', 'a', 'commit', 'b', 'commit', 'b', 'complete', 'unsubscribe']);
});

test('mapPropsStream renders nothing until a value comes, then once for each', async () => {
  const counts = await agree((world) => {
    const { handler, stream } = world.lib.createEventHandlerWithConfig(rxjsConfig)();
    const view = watch(
      world,
      world.lib.mapPropsStreamWithConfig(rxjsConfig)(() => stream),
    );
    const props = { n: 1 };
    const steps = [() => {}, () => handler(props), () => handler(props), () => view.update({})];
    return steps.map((step, index) => (index < 3 ? world.batch([step]) : step(), view.seen.length));
  });
  expect(counts).toEqual([0, 1, 2, 2]);
});

test('an event reaches those who were subscribed when it came', () =>
  agree(({ lib }) => {
    const plain = { fromESObservable: (source) => source };
    const { handler, stream } = lib.createEventHandlerWithConfig(plain)();
    const log = [];
    const twice = { next: (...given) => log.push(given) };
    const first = stream.subscribe({
      next() {
        first.unsubscribe();
        second.unsubscribe();
        stream.subscribe(twice);
      },
    });
    const second = stream.subscribe(twice);
    handler(1, 'dropped');
    handler(2);
    return log;
  }));

describe.each(MODES)('%s', (_, Root) => {
  test('a stream has one subscription, and none after the unmount', () => {
    const counts = { opened: 0, closed: 0 };
    const source = new Observable((observer) => {
      counts.opened++;
      observer.next({ text: 'a' });
      return () => counts.closed++;
    });
    const Label = mapPropsStream(() => source)(({ text }) => text);
    const view = render(<Label />, { wrapper: Root });
    expect([view.container.textContent, counts]).toEqual(['a', { opened: 1, closed: 0 }]);
    view.unmount();
    expect(counts).toEqual({ opened: 1, closed: 1 });
  });

  test('each set of props is emitted once, and the stream outlives the script', async () => {
    const Trail = componentFromStream((props$) => props$.pipe(scan((all, { id }) => all + id, '')));
    const view = render(<Trail id="a" />, { wrapper: Root });
    await act(async () => {});
    view.rerender(<Trail id="b" />);
    expect(view.container.textContent).toBe('ab');
  });

  test.each([
    ['layout effect', useLayoutEffect],
    ['effect', useEffect],
  ])("an event from the base's first %s arrives", (_, useOnMount) => {
    const Status = mapPropsStream(() => {
      const { handler, stream } = createEventHandler();
      return stream.pipe(
        startWith('waiting'),
        map((text) => ({ text, handler })),
      );
    })(function Base({ text, handler }) {
      useOnMount(() => handler('ready'), [handler]);
      return text;
    });
    expect(render(<Status />, { wrapper: Root }).container.textContent).toBe('ready');
  });

  test('a stream may update another component as props pass through it', () => {
    const Reporter = componentFromStream((props$) =>
      props$.pipe(
        tap(({ id, seen, setSeen }) => id !== seen && setSeen(id)),
        map(({ seen }) => seen),
      ),
    );
    const Parent = withState('seen', 'setSeen', 'a')(Reporter);
    const view = render(<Parent id="a" />, { wrapper: Root });
    view.rerender(<Parent id="b" />);
    expect(view.container.textContent).toBe('b');
  });
});

test('the config is one setting, read at the mount, whichever path or copy set it', () => {
  const Text = componentFromStream((props$) => props$.pipe(map(({ text }) => text)));
  const React = require('react');
  let setFromCopy;
  jest.isolateModules(() => {
    jest.doMock('react', () => React);
    setFromCopy = require('enfold').setObservableConfig;
  });
  expect(setFromCopy).not.toBe(setObservableConfig);
  for (const set of [setFromPath, setFromCopy]) {
    setObservableConfig({});
    set(rxjsConfig);
    expect(render(<Text text="a" />).container.textContent).toBe('a');
  }
});

test("without a config, RxJS's own `from` takes the plain observable", () => {
  setObservableConfig({});
  const suffix = new BehaviorSubject('!');
  const Text = componentFromStream((props$) =>
    combineLatest([from(props$), suffix]).pipe(map(([{ text }, end]) => text + end)),
  );
  const view = render(<Text text="a" />);
  act(() => suffix.next('?'));
  expect(view.container.textContent).toBe('a?');
});
