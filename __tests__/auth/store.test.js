/** @jest-environment node */
import { setImmediate } from 'node:timers/promises';
import { createAuth } from 'enfold';
import fc from 'fast-check';

const USER = { id: 1 };

/** A store whose `getUser` calls wait in `questions`. */
function createSlowAuth(config) {
  const questions = [];
  const getUser = () => new Promise((resolve) => questions.push(resolve));
  return { questions, auth: createAuth({ getUser, ...config }) };
}

test.each(['getState', 'subscribe'])('getUser is first called, once, after %s', async (use) => {
  const { auth, questions } = createSlowAuth();
  await setImmediate();
  expect(questions).toHaveLength(0);
  auth[use](() => {});
  auth[use](() => {});
  await setImmediate();
  expect(questions).toHaveLength(1);
});

test('a subscriber hears of each change until it unsubscribes', async () => {
  const auth = createAuth({ getUser: () => USER, signIn() {} });
  const statuses = [];
  const unsubscribe = auth.subscribe(({ status }) => statuses.push(status));
  await auth.reload();
  await auth.signOut();
  await auth.signOut();
  unsubscribe();
  await auth.signIn();
  expect(statuses).toEqual(['signedIn', 'signedOut']);
});

test.each([
  [{ status: 401 }, 'signedOut'],
  [{ response: { status: 401 } }, 'signedOut'],
  [{ status: 500 }, 'error'],
  [undefined, 'error'],
])('a getUser that rejects with %j gives the status %s', async (reason, status) => {
  const auth = createAuth({ getUser: () => Promise.reject(reason) });
  await auth.reload();
  expect(auth.getState().status).toBe(status);
  expect(!!auth.getState().error).toBe(status === 'error');
});

test.each([
  [{ id: 0 }, { id: 0 }],
  [{ token: 'secret' }, USER],
  [new Response(), USER],
  [undefined, USER],
])('when signIn resolves %j, the state holds only the user %j', async (result, user) => {
  const auth = createAuth({ getUser: () => USER, signIn: () => result });
  expect(await auth.signIn()).toBe(true);
  expect(auth.getState()).toEqual({ status: 'signedIn', user, error: null });
});

test('if getUser fails after a sign-in, the last user does not stay', async () => {
  const getUser = jest.fn().mockResolvedValueOnce(USER).mockRejectedValueOnce('down');
  const auth = createAuth({ getUser, signIn() {} });
  await auth.reload();
  expect(await auth.signIn()).toBe(false);
  expect(auth.getState()).toEqual({ status: 'error', user: null, error: 'down' });
});

test.each([
  ['a sign-in', () => USER, { user: USER, error: null }],
  ['a failed sign-in', () => Promise.reject('refused'), { user: null, error: 'refused' }],
])('a slow first getUser does not undo %s', async (_title, signIn, expected) => {
  const { auth, questions } = createSlowAuth({ signIn });
  auth.getState();
  await auth.signIn();
  questions[0](null);
  await setImmediate();
  expect(auth.getState()).toMatchObject(expected);
});

test('a signOut that fails still signs out here, and says so', async () => {
  const auth = createAuth({ getUser: () => USER, signOut: () => Promise.reject('offline') });
  await auth.reload();
  expect(await auth.signOut()).toBe(false);
  expect(auth.getState()).toEqual({ status: 'signedOut', user: null, error: 'offline' });
});

test('an API client that signs out on every 401, of its logout too, logs out once', async () => {
  const paths = [];
  async function client(path) {
    await setImmediate();
    if (paths.push(path) < 10) await auth.signOut();
  }
  const auth = createAuth({ getUser: () => USER, signOut: () => client('/logout') });
  await auth.reload();
  await Promise.all([client('/a'), client('/b')]);
  expect(paths).toEqual(['/a', '/b', '/logout']);
});

test('a sign-out beats all that is under way, in any order, and leaves no token', () =>
  fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      fc.array(fc.tuple(fc.constantFrom('signIn', 'signOut', 'reload'), fc.nat(2))),
      async (scheduler, steps) => {
        let token = 'old';
        const later = (effect) => () => scheduler.schedule(Promise.resolve()).then(effect);
        const auth = createAuth({
          getUser: later(() => USER),
          signIn: later(() => void (token = 'new')),
          signOut: later(() => void (token = null)),
        });
        auth.getState();
        for (const [action, answers] of steps) {
          auth[action]();
          await setImmediate();
          await scheduler.waitNext(Math.min(answers, scheduler.count()));
        }
        auth.signOut();
        const statuses = [auth.getState().status];
        auth.subscribe(({ status }) => statuses.push(status));
        await scheduler.waitIdle();
        expect({ statuses, token }).toEqual({ statuses: ['signedOut'], token: null });
      },
    ),
  ));

test('on a server, stores open no channel that would join their visitors', async () => {
  const open = jest.spyOn(globalThis, 'BroadcastChannel');
  const auth = createAuth({ getUser: () => USER });
  const unsubscribe = auth.subscribe(() => {});
  await auth.signOut();
  unsubscribe();
  expect(open).not.toHaveBeenCalled();
  open.mockRestore();
});
