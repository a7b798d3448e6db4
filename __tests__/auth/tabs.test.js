/** @jest-environment ./__tests__/support/fetchEnvironment.js */
import { setTimeout } from 'node:timers/promises';
import { act, waitFor } from '@testing-library/react';
import { Auth, createAuth } from 'enfold';
import { ADMIN, deferred, MEMBER, mountWithProvider, reaches } from './support.jsx';

const subscriptions = [];
afterEach(() => {
  for (const unsubscribe of subscriptions.splice(0)) unsubscribe();
  jest.restoreAllMocks();
});

/** A store that stands for one tab. */
async function openTab(config) {
  const auth = createAuth({ getUser: () => ADMIN, ...config });
  subscriptions.push(auth.subscribe(() => {}));
  await reaches(auth, 'signedIn');
  return auth;
}

test('a sign-out reaches the other tab, which does not pass it on or repeat it', async () => {
  const signOut = jest.fn();
  const [here, there] = [await openTab({ signOut }), await openTab({ signOut })];
  const post = jest.spyOn(BroadcastChannel.prototype, 'postMessage');
  await here.signOut();
  await reaches(there, 'signedOut');
  await there.reload();
  expect([post.mock.calls.length, signOut.mock.calls.length]).toEqual([1, 1]);
});

test('a tab with a token of its own drops it, even if the sender has no subscriber', async () => {
  const dropped = deferred();
  const there = await openTab({ getToken: () => 'token', signOut: dropped.resolve });
  await createAuth({ getUser: () => ADMIN }).signOut();
  await dropped.promise;
  expect(there.getState().status).toBe('signedOut');
});

test('a sign-in makes the other tab ask for itself: no user travels', async () => {
  let user = ADMIN;
  const [here, there] = [await openTab({ signIn() {} }), await openTab({ getUser: () => user })];
  const changed = new Promise((resolve) => subscriptions.push(there.subscribe(resolve)));
  user = MEMBER;
  await here.signIn();
  expect((await changed).user).toBe(MEMBER);
});

test('a store on another channel, or on none, is left alone', async () => {
  const apart = [await openTab({ channel: 'shop' }), await openTab({ channel: false })];
  const [here, there] = [await openTab(), await openTab()];
  await here.signOut();
  await reaches(there, 'signedOut');
  expect(apart.map((auth) => auth.getState().status)).toEqual(['signedIn', 'signedIn']);
});

test('the channel closes with the last subscription', async () => {
  const close = jest.spyOn(BroadcastChannel.prototype, 'close');
  await openTab();
  expect(close).not.toHaveBeenCalled();
  subscriptions.pop()();
  expect(close).toHaveBeenCalledTimes(1);
});

test('a browser that refuses channels still signs out', async () => {
  jest.spyOn(globalThis, 'BroadcastChannel').mockImplementation(() => {
    throw new DOMException('Blocked', 'SecurityError');
  });
  const auth = await openTab();
  expect(await auth.signOut()).toBe(true);
  expect(auth.getState().status).toBe('signedOut');
});

test.each([
  ['has settled', (logout) => logout.resolve()],
  ['has left its page', () => window.dispatchEvent(new Event('pagehide'))],
])("the other tab's guard redirects only when signOut %s", async (_title, finish) => {
  const [logout, denied] = [deferred(), jest.fn()];
  const [here, there] = [await openTab({ signOut: () => logout.promise }), await openTab()];
  const view = mountWithProvider(<Auth onDenied={denied} fallback="out" />, { auth: there });
  here.signOut();
  await view.findByText('out');
  await act(() => setTimeout(20));
  expect(denied).not.toHaveBeenCalled();
  finish(logout);
  await waitFor(() => expect(denied).toHaveBeenCalledTimes(1));
  logout.resolve();
});

test('two tabs that sign out at the same moment do not wait for each other', async () => {
  const denied = jest.fn();
  const signOut = () => setTimeout(20);
  const tabs = [await openTab({ signOut }), await openTab({ signOut })];
  for (const auth of tabs) mountWithProvider(<Auth onDenied={denied} />, { auth });
  await act(() => Promise.all(tabs.map((auth) => auth.signOut())));
  await waitFor(() => expect(denied).toHaveBeenCalledTimes(2));
});
