import { act } from '@testing-library/react';
import { createAuth } from 'enfold';
import { MODES } from '../support/forms.jsx';
import { mountSource, showPage, SOURCES, start } from './sources.jsx';
import { ADMIN, createProbe, deferred, GUARDS, mountWithProvider } from './support.jsx';

const never = () => new Promise(() => {});
const Secret = () => 'secret';

afterEach(() => jest.useRealTimers());

describe.each(Object.keys(SOURCES))('with %s', (source) => {
  describe.each(Object.keys(GUARDS))('%s', (form) => {
    async function signOutWith(signOut, Root) {
      const onDenied = jest.fn();
      const Guarded = GUARDS[form]({ onDenied, fallback: 'out' }, Secret);
      const view = await mountSource(source, { user: ADMIN, signOut }, <Guarded />, Root);
      await start(view.auth().signOut);
      expect(view.text()).toBe('out');
      return onDenied;
    }

    test.each(MODES.flatMap((mode) => ['resolve', 'reject'].map((how) => [how, ...mode])))(
      'hides at once, and calls onDenied once signOut has come to %s, %s',
      async (how, _title, Root) => {
        const logout = deferred();
        const onDenied = await signOutWith(() => logout.promise, Root);
        expect(onDenied).not.toHaveBeenCalled();
        await start(logout[how]);
        expect(onDenied).toHaveBeenCalledTimes(1);
      },
    );

    test('calls onDenied late if signOut began to leave a page that then stayed', async () => {
      jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate', 'queueMicrotask'] });
      const onDenied = await signOutWith(() => window.dispatchEvent(new Event('beforeunload')));
      await start(() => jest.advanceTimersByTime(29_000));
      expect(onDenied).not.toHaveBeenCalled();
      await start(() => jest.advanceTimersByTime(1000));
      expect(onDenied).toHaveBeenCalledTimes(1);
    });
  });

  test('a signIn that left the page for good is over when the page is restored', async () => {
    const view = await mountSource(source, { user: null, signIn: never });
    await start(view.auth().signIn);
    await showPage(false);
    expect(view.auth().signingIn).toBe(true);
    await showPage(true);
    expect(view.auth().signingIn).toBe(false);
  });
});

describe('a store', () => {
  test('is signingIn for a call from outside React, until getUser has answered', async () => {
    const answer = deferred();
    const getUser = jest.fn().mockReturnValueOnce(null).mockReturnValueOnce(answer.promise);
    const [auth, probe] = [createAuth({ getUser, signIn() {} }), createProbe()];
    mountWithProvider(probe.element, { auth });
    await act(async () => {});
    await start(auth.signIn);
    expect(probe.current()).toMatchObject({ status: 'signedOut', signingIn: true });
    probe.seen.length = 0;
    await start(() => answer.resolve(ADMIN));
    expect(probe.current()).toMatchObject({ status: 'signedIn', signingIn: false });
    expect(probe.seen.filter(({ user, signingIn }) => !user && !signingIn)).toEqual([]);
  });

  test('does not let a logout that never answered silence the next denial', async () => {
    const onDenied = jest.fn();
    const signOut = jest.fn().mockImplementationOnce(never);
    const Guarded = GUARDS.authHoc({ onDenied }, Secret);
    const config = { user: ADMIN, signIn: () => ADMIN, signOut };
    const { auth } = await mountSource('a store', config, <Guarded />);
    await start(auth().signOut);
    await start(auth().signIn);
    expect(onDenied).not.toHaveBeenCalled();
    await start(auth().signOut);
    expect(onDenied).toHaveBeenCalledTimes(1);
  });

  test('asks again, once, when the page is restored, and no more when it has no subscriber', async () => {
    const getUser = jest.fn(() => ADMIN);
    const auth = createAuth({ getUser });
    const Guarded = GUARDS.authHoc({ fallback: 'out' }, Secret);
    const views = [1, 2].map(() => mountWithProvider(<Guarded />, { auth }));
    await showPage(false);
    expect([views[0].text(), getUser.mock.calls.length]).toEqual(['secret', 1]);
    getUser.mockReturnValue(null);
    await showPage(true);
    expect([views[0].text(), getUser.mock.calls.length]).toEqual(['out', 2]);
    for (const view of views) view.unmount();
    await showPage(true);
    expect(getUser).toHaveBeenCalledTimes(2);
  });
});
