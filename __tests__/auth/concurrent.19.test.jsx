import { act, fireEvent, render } from '@testing-library/react';
import { Auth, AuthProvider, createAuth, useAuth } from 'enfold';
import { Activity, startTransition, useLayoutEffect } from 'react';
import { mountSource, SOURCES, start } from './sources.jsx';
import { ADMIN, createProbe, deferred, GUARDS } from './support.jsx';

describe.each(Object.keys(SOURCES))('with %s', (source) => {
  function Form() {
    const { signIn, signingIn, error } = useAuth();
    return (
      <form action={signIn}>
        <button>{signingIn ? 'busy' : 'idle'}</button>
        {error?.message}
      </form>
    );
  }

  test('a form action shows signingIn while it runs, without the last failure', async () => {
    let reply;
    const signIn = () => (reply = deferred()).promise;
    const view = await mountSource(source, { user: null, signIn }, <Form />);
    for (const reason of ['first', 'second']) {
      await start(() => fireEvent.click(view.getByRole('button')));
      expect(view.text()).toBe('busy');
      await start(() => reply.reject(new Error(reason)));
      expect(view.text()).toBe(`idle${reason}`);
    }
  });
});

test.each(Object.keys(GUARDS))(
  '%s hides at once for a sign-out in a transition, and redirects after it',
  async (form) => {
    const [logout, onDenied] = [deferred(), jest.fn()];
    const Guarded = GUARDS[form]({ onDenied, fallback: 'out' }, () => 'secret');
    const config = { user: ADMIN, signOut: () => logout.promise };
    const view = await mountSource('a store', config, <Guarded />);
    await start(() => startTransition(view.auth().signOut));
    expect([view.text(), onDenied.mock.calls.length]).toEqual(['out', 0]);
    await start(logout.resolve);
    expect(onDenied).toHaveBeenCalledTimes(1);
  },
);

describe('<Activity>', () => {
  /** Mounts `tree(mode)` as visible, and returns the function that changes the mode. */
  async function mountModes(tree) {
    const view = render(tree('visible'));
    await act(async () => {});
    return { ...view, setMode: (mode) => start(() => view.rerender(tree(mode))) };
  }

  test.each([
    ['the guard', (provide, hide, guard) => provide(hide(guard))],
    ['the provider', (provide, hide, guard) => hide(provide(guard))],
  ])('that hides %s during a sign-out never shows the content again', async (_title, nest) => {
    const [onShown, onDenied] = [jest.fn(), jest.fn()];
    function Secret() {
      useLayoutEffect(() => {
        onShown();
      }, []);
      return 'secret';
    }
    const auth = createAuth({ getUser: () => ADMIN });
    const guard = (
      <Auth fallback="out" onDenied={onDenied}>
        <Secret />
      </Auth>
    );
    const provide = (content) => <AuthProvider auth={auth}>{content}</AuthProvider>;
    // One element for good: a parent that renders the provider again would hide a missed change.
    const provided = provide(guard);
    const view = await mountModes((mode) =>
      nest(
        (content) => (content === guard ? provided : provide(content)),
        (content) => <Activity mode={mode}>{content}</Activity>,
        guard,
      ),
    );
    await view.setMode('hidden');
    await start(auth.signOut);
    expect(onDenied).not.toHaveBeenCalled();
    for (const mode of ['visible', 'hidden', 'visible']) await view.setMode(mode);
    expect(view.container.textContent).toBe('out');
    expect([onShown.mock.calls.length, onDenied.mock.calls.length]).toEqual([1, 1]);
  });

  test('keeps the outcome of a sign-in that fails while the provider is hidden', async () => {
    const [reply, probe] = [deferred(), createProbe()];
    const provider = (
      <AuthProvider user={null} signIn={() => reply.promise}>
        {probe.element}
      </AuthProvider>
    );
    const view = await mountModes((mode) => <Activity mode={mode}>{provider}</Activity>);
    await start(probe.current().signIn);
    await view.setMode('hidden');
    await start(() => reply.reject('refused'));
    await view.setMode('visible');
    expect(probe.current()).toMatchObject({ error: 'refused', signingIn: false });
  });

  test('a hidden provider stays subscribed, to hear other tabs, until it unmounts', async () => {
    const store = createAuth({ getUser: () => ADMIN });
    const listeners = new Set();
    function subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    }
    const auth = { ...store, subscribe };
    const view = await mountModes((mode) => (
      <Activity mode={mode}>
        <AuthProvider auth={auth} />
      </Activity>
    ));
    await view.setMode('hidden');
    expect(listeners.size).toBe(1);
    view.unmount();
    expect(listeners.size).toBe(0);
  });
});
