import { act, fireEvent, render, waitFor } from '@testing-library/react';
import { componentFromStream, createEventHandler, setObservableConfig } from 'enfold';
import { MODES } from '../support/forms.jsx';

const add = (count) => count + 1;

// How each library says: the latest props, with the number of clicks so far.
const LIBRARIES = {
  rxjs(props$, clicks$, view) {
    const { combineLatest, scan, startWith } = require('rxjs');
    return combineLatest([props$, clicks$.pipe(scan(add, 0), startWith(0))], view);
  },
  rxjs4: (props$, clicks$, view) => props$.combineLatest(clicks$.scan(add, 0).startWith(0), view),
  most: (props$, clicks$, view) => props$.combine(view, clicks$.scan(add, 0)),
  xstream: (props$, clicks$, view) =>
    require('xstream')
      .default.combine(props$, clicks$.fold(add, 0))
      .map((both) => view(...both)),
  bacon: (props$, clicks$, view) => props$.combine(clicks$.scan(0, add), view),
  kefir: (props$, clicks$, view) => props$.combine(clicks$.scan(add, 0), view),
  flyd(props$, clicks$, view) {
    const { combine, scan } = require('flyd');
    return combine((props, count) => view(props(), count()), [props$, scan(add, 0, clicks$)]);
  },
};

describe.each(Object.entries(LIBRARIES))('%s', (name, combine) => {
  const config = require(`enfold/${name}ObservableConfig`).default;

  test.each(MODES)('drives a counter %s', async (_, Root) => {
    setObservableConfig(config);
    const Counter = componentFromStream((props$) => {
      const { handler, stream } = createEventHandler();
      return combine(props$, stream, ({ label }, count) => (
        <button onClick={handler}>{`${label} ${count}`}</button>
      ));
    });
    const view = render(<Counter label="a" />, { wrapper: Root });
    // most emits its first value in a later task.
    if (name === 'most') await view.findByText('a 0');
    fireEvent.click(view.getByText('a 0'));
    view.rerender(<Counter label="b" />);
    expect(view.container.textContent).toBe('b 1');
  });

  function roundTrip(observer) {
    const source = { open: 0 };
    const plain = createPlain(source);
    const subscription = config.toESObservable(config.fromESObservable(plain)).subscribe(observer);
    return { source, subscription };
  }

  test('carries values and the end, and then lets go of its source', async () => {
    const log = [];
    const { source } = roundTrip({
      next: (value) => log.push(value),
      complete: () => log.push('end'),
    });
    [1, undefined, [2]].forEach((value) => source.observer.next(value));
    source.observer.complete();
    await waitFor(() => expect([log, source.open]).toEqual([[1, undefined, [2], 'end'], 0]));
  });

  test('delivers nothing after unsubscribe', async () => {
    const next = jest.fn();
    const { source, subscription } = roundTrip({ next });
    await act(async () => subscription.unsubscribe());
    source.observer.next(1);
    expect(next).not.toHaveBeenCalled();
    // A flyd stream holds its source until it ends, with or without listeners.
    await waitFor(() => expect(source.open).toBe(name === 'flyd' ? 1 : 0));
  });

  if (name === 'flyd') return;
  test('carries an error', async () => {
    const error = jest.fn();
    roundTrip({ next() {}, error }).source.observer.error('broken');
    await waitFor(() => expect(error).toHaveBeenCalledWith('broken'));
  });
});

/** A plain observable that counts its subscriptions in `source`, and leaves its observer there. */
function createPlain(source) {
  const plain = {
    subscribe(observer) {
      Object.assign(source, { observer, open: source.open + 1 });
      return { unsubscribe: () => (source.open = 0) };
    },
    [Symbol.observable ?? '@@observable']: () => plain,
    '@@observable': () => plain,
  };
  return plain;
}
