import { act, render } from '@testing-library/react';
import { Auth, authHoc, AuthProvider, createAuth } from 'enfold';
import { ADMIN, createProbe, MEMBER, mountWithProvider, reaches } from './support.jsx';

async function signedInAs(user, config) {
  const auth = createAuth({ getUser: () => user, ...config });
  await reaches(auth, 'signedIn');
  return auth;
}

test('signing out from outside React updates every guard at once, in every root', async () => {
  const auth = await signedInAs(ADMIN, { signOut: () => new Promise(() => {}) });
  const Guarded = authHoc({ fallback: 'out' })(() => 'in');
  const views = [
    mountWithProvider(<Guarded />, { auth }),
    mountWithProvider(<Auth fallback="out">in</Auth>, { auth }),
  ];
  expect(views.map((view) => view.text())).toEqual(['in', 'in']);
  act(() => void auth.signOut());
  expect(views.map((view) => view.text())).toEqual(['out', 'out']);
});

test('a change of state renders only the components that read it', async () => {
  const auth = await signedInAs(ADMIN);
  const probe = createProbe();
  const Layout = jest.fn(() => probe.element);
  mountWithProvider(<Layout />, { auth });
  probe.seen.length = 0;
  await act(() => auth.reload());
  expect(probe.seen).toEqual([]);
  await act(() => auth.signOut());
  expect(probe.seen.map(({ status }) => status)).toEqual(['signedOut']);
  expect(Layout).toHaveBeenCalledTimes(1);
});

test('a provider that renders again with new inline functions renders no reader', () => {
  const probe = createProbe();
  const props = () => ({ user: ADMIN, getUserId: (user) => user.id, signOut: () => {} });
  mountWithProvider(probe.element, props()).provide(props());
  expect(probe.seen).toHaveLength(1);
});

test('the object keeps its identity while its fields do, and its functions for good', () => {
  const seen = [];
  const tree = (user) => (
    <AuthProvider user={user} signIn={() => {}}>
      <Auth allow={() => true}>{(auth) => void seen.push(auth)}</Auth>
    </AuthProvider>
  );
  const view = render(tree(ADMIN));
  view.rerender(tree(ADMIN));
  view.rerender(tree(MEMBER));
  expect(seen[1]).toBe(seen[0]);
  expect(seen[2]).toEqual({ ...seen[0], user: MEMBER });
});

test('the provider follows a new store, and leaves the old one', async () => {
  const [first, second] = [await signedInAs(ADMIN), await signedInAs(MEMBER)];
  const probe = createProbe();
  mountWithProvider(probe.element, { auth: first }).provide({ auth: second });
  await act(() => first.signOut());
  expect(probe.current().user).toBe(MEMBER);
});

const signInWith = (password) =>
  password === 'right' || Promise.reject(new Error('Wrong password'));

test.each([
  ['a store', () => ({ auth: createAuth({ getUser: () => null, signIn: signInWith }) })],
  ['a user prop', () => ({ user: null, signIn: signInWith })],
])('with %s, a failed sign-in shows why until the next try', async (_title, props) => {
  const probe = createProbe();
  mountWithProvider(probe.element, props());
  await act(async () => expect(await probe.current().signIn('wrong')).toBe(false));
  expect(probe.current()).toMatchObject({ status: 'signedOut', error: Error('Wrong password') });
  await act(() => probe.current().signIn('right'));
  expect(probe.current().error).toBeNull();
});

describe('with a user prop', () => {
  test('signIn and signOut call the newest props, and signOut passes no event on', async () => {
    const [probe, signIn, signOut] = [createProbe(), jest.fn(), jest.fn()];
    mountWithProvider(probe.element, { user: null }).provide({ user: null, signIn, signOut });
    await act(async () => expect(await probe.current().signIn('name', 'password')).toBe(true));
    await act(() => probe.current().signOut({ type: 'click' }));
    expect([signIn.mock.calls, signOut.mock.calls]).toEqual([[['name', 'password']], [[]]]);
  });

  test("one visitor's failure is not shown to the next user", async () => {
    const probe = createProbe();
    const view = mountWithProvider(probe.element, { user: null, signIn: signInWith });
    await act(() => probe.current().signIn('wrong'));
    view.provide({ user: ADMIN });
    expect(probe.current().error).toBeNull();
  });

  test.each([
    [undefined, 'error'],
    [null, 'signedOut'],
    [false, 'signedOut'],
    [ADMIN, 'signedIn'],
  ])('the user %j with an error has the status %s', (user, status) => {
    const probe = createProbe();
    mountWithProvider(probe.element, { user, error: 'down' });
    expect(probe.current()).toMatchObject({ status, error: 'down' });
  });
});

test('with no provider, nobody is signed in', () => {
  const probe = createProbe();
  render(probe.element);
  expect(probe.current()).toMatchObject({ status: 'signedOut', user: null, allowed: false });
});
