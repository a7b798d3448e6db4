/** @jest-environment ./__tests__/support/fetchEnvironment.js */
import { act, render, screen } from '@testing-library/react';
import { fetchJson } from 'enfold';
import fc from 'fast-check';
import { SnackbarProvider } from 'notistack';
import { Component, createRef } from 'react';
import { Provider } from 'react-redux';
import { MemoryRouter, Route, Routes } from 'react-router';
import { legacy_createStore as createStore } from 'redux';
import { useCancellable, withCommon } from '../../recipes/with-common.tsx';
import { MODES, observeHook } from '../support/forms.jsx';
import { startServer } from '../support/server.js';

class Cart extends Component {
  renders = 0;
  state = { note: '' };
  componentDidMount() {
    const { cancellable, url } = this.props;
    if (url) cancellable((signal) => fetchJson(url, { signal })).then((r) => this.setState(r));
  }
  render() {
    this.renders++;
    const { label, params, location, items } = this.props;
    return <h1>{[label, params.id, location.pathname, items, this.state.note].join('|')}</h1>;
  }
}

describe.each(MODES)('%s', (_, Root) => {
  function mount(enhancer, props) {
    const Page = enhancer(Cart);
    const ref = createRef();
    const store = createStore((state = { items: 1, other: 0 }, { set }) => ({ ...state, ...set }));
    const { unmount } = render(
      <Root>
        <Provider store={store}>
          <SnackbarProvider>
            <MemoryRouter initialEntries={['/carts/7']}>
              <Routes>
                <Route path="/carts/:id" element={<Page {...props} ref={ref} />} />
              </Routes>
            </MemoryRouter>
          </SnackbarProvider>
        </Provider>
      </Root>,
    );
    return { cart: ref.current, unmount };
  }

  test('a class gets the label, the router, the store and the snackbar', async () => {
    const { cart } = mount(withCommon('Cart', ({ items }) => ({ items })));
    expect(screen.getByRole('heading').textContent).toBe('Cart|7|/carts/7|1|');

    const { renders } = cart;
    act(() => void cart.props.dispatch({ type: 'set', set: { other: 1 } }));
    expect(cart.renders).toBe(renders);

    act(() => void cart.props.dispatch({ type: 'set', set: { items: 2 } }));
    await act(async () => cart.props.navigate('/carts/8'));
    expect(screen.getByRole('heading').textContent).toBe('Cart|8|/carts/8|2|');

    act(() => void cart.props.enqueueSnackbar('Saved'));
    expect(screen.getByRole('alert').textContent).toBe('Saved');
  });

  test('a request from componentDidMount arrives, and unmounting closes a later one', async () => {
    const server = await startServer(
      ({ path, reply }) => path === '/' && reply(200, { note: 'a' }),
    );
    const { cart, unmount } = mount(withCommon('Cart'), { url: server.url });
    await screen.findByText('Cart|7|/carts/7||a');

    const settled = jest.fn();
    const load = (signal) => fetchJson(`${server.url}/slow`, { signal });
    cart.props.cancellable(load).then(settled, settled);
    let exchange;
    do exchange = await server.next();
    while (exchange.path !== '/slow');
    unmount();
    expect(await exchange.closed).toBe(true);
    expect(settled).not.toHaveBeenCalled();
  });

  test('a task settles as it would alone, unless the unmount comes first', async () => {
    await fc.assert(
      fc.asyncProperty(fc.scheduler(), fc.array(fc.boolean()), async (scheduler, successes) => {
        const hook = observeHook(useCancellable, { Root });
        const [seen, expected, signals] = [[], [], []];
        let mounted = true;

        successes.forEach((succeeds, index) => {
          const task = async (signal) => {
            signals[index] = signal;
            await scheduler.schedule(Promise.resolve());
            if (mounted) expected.push([succeeds, index]);
            return succeeds ? index : Promise.reject(index);
          };
          const record = (outcome) => (value) => seen.push([outcome, value]);
          hook.current(task).then(record(true), record(false));
        });
        scheduler.schedule(Promise.resolve()).then(() => {
          mounted = false;
          hook.unmount();
        });
        while (scheduler.count()) {
          await scheduler.waitNext(1);
          await act(async () => {});
        }
        expect(seen).toEqual(expected);
        expect(signals.filter(({ aborted }) => !aborted)).toHaveLength(expected.length);
      }),
    );
  });

  test('a task that starts after the unmount never settles either', async () => {
    const hook = observeHook(useCancellable, { Root });
    hook.unmount();
    const settled = jest.fn();
    await act(async () => void hook.current(async () => 'late').then(settled, settled));
    expect(settled).not.toHaveBeenCalled();
  });
});
