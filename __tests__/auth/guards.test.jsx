import { act, fireEvent, render } from '@testing-library/react';
import { authHoc, compose, createAuth, withAuth, withState } from 'enfold';
import { Component, createRef, useState } from 'react';
import { MODES, observeEnhancer } from '../support/forms.jsx';
import { ADMIN, createProbe, GUARDS, MEMBER, mountWithProvider } from './support.jsx';

const Secret = () => 'secret';

function Counter() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>{count}</button>;
}

describe.each(Object.keys(GUARDS))('%s', (form) => {
  function mountGuard(options, props, { Base = Secret, Root } = {}) {
    const Guarded = GUARDS[form](options, Base);
    return mountWithProvider(<Guarded />, props, Root);
  }

  test('never renders its content before it is allowed, and by default only asks to log in', () => {
    const Base = jest.fn(Secret);
    const view = mountGuard({ role: 'admin' }, { user: undefined }, { Base });
    expect(view.text()).toBe('');
    view.provide({ user: null });
    expect(view.text()).toBe('Please log in to continue.');
    view.provide({ user: MEMBER });
    expect(view.text()).toBe('');
    expect(Base).not.toHaveBeenCalled();
    view.provide({ user: ADMIN });
    expect(view.text()).toBe('secret');
  });

  test('a fallback of null shows nothing', () => {
    expect(mountGuard({ fallback: null }, { user: null }).text()).toBe('');
  });

  test.each([
    ['throws', (user) => user.plan.paid],
    ['resolves true', async () => true],
    ['rejects', () => Promise.reject(new Error('no'))],
  ])('an allow that %s denies', (_title, allow) => {
    expect(mountGuard({ allow, forbidden: 'no' }, { user: ADMIN }).text()).toBe('no');
  });

  test.each([
    [undefined, 'no'],
    ['not-admin', 'no'],
    [['Admin'], 'no'],
    ['admin', 'secret'],
  ])('for the roles %p, the role admin shows %p', (roles, text) => {
    const view = mountGuard({ role: 'admin', forbidden: 'no' }, { user: { id: 1, roles } });
    expect(view.text()).toBe(text);
  });

  test.each(MODES)('onDenied fires once for each denial, %s', (_title, Root) => {
    const denials = [];
    const onDenied = ({ status }) => denials.push(status);
    const view = mountGuard({ role: 'admin', onDenied }, { user: null }, { Root });
    for (const user of [null, undefined, null, MEMBER, { ...MEMBER }, ADMIN, undefined, null]) {
      view.provide({ user });
    }
    expect(denials).toEqual(['signedOut', 'signedIn', 'signedOut']);
  });

  test.each(MODES)(
    'a failed getUser shows the fallback, once, and redirects nowhere, %s',
    async (_title, Root) => {
      const [getUser, onDenied] = [jest.fn(() => Promise.reject(new Error('down'))), jest.fn()];
      const auth = createAuth({ getUser });
      const view = mountGuard({ fallback: 'fallback', onDenied }, { auth }, { Root });
      await act(async () => {});
      expect(view.text()).toBe('fallback');
      view.provide({ auth });
      await act(async () => {});
      expect(getUser).toHaveBeenCalledTimes(1);
      expect(onDenied).not.toHaveBeenCalled();
    },
  );

  test.each([
    ['id', (id) => ({ user: { id } })],
    ['getUserId', (sub) => ({ user: { id: Math.random(), sub }, getUserId: (user) => user.sub })],
  ])('state lasts as long as the user is the same by %s', (_title, propsFor) => {
    const view = mountGuard({}, propsFor(0), { Base: Counter });
    fireEvent.click(view.getByRole('button'));
    view.provide(propsFor(0));
    expect(view.text()).toBe('1');
    view.provide(propsFor(1));
    expect(view.text()).toBe('0');
  });
});

test('useAuth says why an allow could not answer', () => {
  const probe = createProbe({ allow: async () => true });
  mountWithProvider(probe.element, { user: ADMIN });
  expect(probe.current()).toMatchObject({ status: 'signedIn', allowed: false });
  expect(probe.current().error.message).toMatch('allow returned a promise');
});

describe('authHoc', () => {
  test('is also withAuth', () => expect(withAuth).toBe(authHoc));

  test("injects user over the caller's, and forwards its ref", () => {
    class Profile extends Component {
      render = () => null;
    }
    const [Guarded, ref] = [authHoc(Profile), createRef()];
    mountWithProvider(<Guarded ref={ref} user="forged" tab="posts" />, { user: ADMIN });
    expect(ref.current.props).toEqual({ user: ADMIN, tab: 'posts' });
    expect([Guarded.displayName, Guarded.WrappedComponent]).toEqual(['authHoc(Profile)', Profile]);
  });

  test('applies the defaultProps that an app sets on it', () => {
    const Guarded = Object.assign(
      authHoc(({ tab }) => tab),
      { defaultProps: { tab: 'posts' } },
    );
    expect(mountWithProvider(<Guarded />, { user: ADMIN }).text()).toBe('posts');
  });

  test('gives onDenied the props, to redirect with', () => {
    const navigate = jest.fn();
    const Guarded = authHoc({ onDenied: (_auth, props) => props.navigate('/login') })(Secret);
    mountWithProvider(<Guarded navigate={navigate} />, { user: null });
    expect(navigate.mock.calls).toEqual([['/login']]);
  });

  test('a new user resets the enhancers inside it, and not those outside', () => {
    let props;
    const enhance = compose(
      withState('outer', 'setOuter', 0),
      authHoc,
      withState('inner', 'setInner', 0),
    );
    const Guarded = enhance((current) => ((props = current), null));
    const view = mountWithProvider(<Guarded />, { user: ADMIN });
    act(() => {
      props.setOuter(1);
      props.setInner(1);
    });
    view.provide({ user: MEMBER });
    expect(props).toMatchObject({ outer: 1, inner: 0 });
  });

  test('with no provider, only admin={true} is allowed', () => {
    const Guarded = authHoc(Secret);
    const passes = (admin) => render(<Guarded admin={admin} />).container.textContent === 'secret';
    expect([true, 'true', 1, {}, false, undefined].filter(passes)).toEqual([true]);
    const view = observeEnhancer(authHoc({ name: 'auth' }), { props: { admin: true } });
    expect(view.current.auth).toMatchObject({ allowed: true, user: null });
  });

  test.each([undefined, null, MEMBER])('under the user %j, admin grants nothing', (user) => {
    const Guarded = authHoc({ role: 'admin', fallback: null })(Secret);
    expect(mountWithProvider(<Guarded admin />, { user }).text()).toBe('');
  });
});
