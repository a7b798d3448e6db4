import { act } from '@testing-library/react';
import { Auth, authHoc, createAuth, useAuth } from 'enfold';
import fc from 'fast-check';
import { MODES } from '../support/forms.jsx';
import { mountWithProvider } from './support.jsx';

const users = fc.record({
  id: fc.nat(2),
  roles: fc.subarray(['admin', 'member']),
  active: fc.boolean(),
});
const rules = fc.record({ role: fc.constantFrom(undefined, 'admin'), mustBeActive: fc.boolean() });

const describeAuth = ({ status, user, error }) => `${status} ${user?.id} ${error}`;

/** What any form should show, from the rules alone. */
function expectedView({ status, user, error }, { role, mustBeActive }) {
  if (status === 'loading') return 'pending';
  if (status !== 'signedIn') return 'fallback';
  if ((role && !user.roles.includes(role)) || (mustBeActive && !user.active)) return 'forbidden';
  return describeAuth({ status, user, error });
}

/** Mounts all forms side by side, and returns a function that holds them against a state. */
function mountForms(rule, providerProps, Root) {
  const options = { role: rule.role, allow: rule.mustBeActive ? (user) => user.active : undefined };
  const standIns = { pending: 'pending', fallback: 'fallback', forbidden: 'forbidden' };
  const byStatus = { loading: 'pending', signedIn: 'forbidden' };
  const byHand = (auth) =>
    auth.allowed ? describeAuth(auth) : (byStatus[auth.status] ?? 'fallback');
  const Hook = () => byHand(useAuth(options));
  const State = () => describeAuth(useAuth());
  const Hoc = authHoc({ ...options, ...standIns, name: 'auth' })(({ auth }) => describeAuth(auth));
  const view = mountWithProvider(
    <>
      <State />|<Hook />|<Hoc />|<Auth {...options}>{byHand}</Auth>|
      <Auth {...options} {...standIns}>
        <State />
      </Auth>
    </>,
    providerProps,
    Root,
  );
  const expectState = (state) =>
    expect(view.text().split('|')).toEqual([
      describeAuth(state),
      ...Array(4).fill(expectedView(state, rule)),
    ]);
  return { ...view, expectState };
}

const known = (user, error = null) => ({ status: user ? 'signedIn' : 'signedOut', user, error });
const LOADING = { status: 'loading', user: null, error: null };

/** A store's next state after an action that has run to its end. */
const TRANSITIONS = {
  signIn: (_state, user) => known(user),
  signInFails: (state) => ({ ...state, error: 'refused' }),
  signOut: () => known(null),
  signOutFails: () => known(null, 'offline'),
  reload: (_state, user) => known(user),
  reloadFindsNobody: () => known(null),
  reloadFails: ({ user }) =>
    user ? known(user, 'down') : { ...LOADING, status: 'error', error: 'down' },
};

describe.each(MODES)('%s', (_title, Root) => {
  test('all forms follow the model for any sequence of user props', () => {
    const sequences = fc.array(fc.oneof(users, fc.constantFrom(null, undefined)));
    fc.assert(
      fc.property(rules, sequences, (rule, sequence) => {
        const view = mountForms(rule, { user: undefined }, Root);
        for (const user of sequence) {
          view.provide({ user });
          view.expectState(user === undefined ? LOADING : known(user));
        }
        view.unmount();
      }),
    );
  });

  test('all forms follow the model for any sequence of actions on a store', () => {
    const actions = fc.array(fc.tuple(fc.constantFrom(...Object.keys(TRANSITIONS)), users));
    return fc.assert(
      fc.asyncProperty(rules, fc.option(users), actions, async (rule, first, sequence) => {
        let [action, user] = ['load', first];
        const orFail = (reason, value) => (/Fails/.test(action) ? Promise.reject(reason) : value);
        const auth = createAuth({
          getUser: () => orFail('down', action === 'reloadFindsNobody' ? null : user),
          signIn: () => orFail('refused'),
          signOut: () => orFail('offline'),
        });
        const view = mountForms(rule, { auth }, Root);
        view.expectState(LOADING);
        await act(async () => {});
        let state = known(first);
        view.expectState(state);
        for ([action, user] of sequence) {
          await act(() => auth[/signIn|signOut|reload/.exec(action)[0]]());
          view.expectState((state = TRANSITIONS[action](state, user)));
        }
        view.unmount();
      }),
    );
  });
});
