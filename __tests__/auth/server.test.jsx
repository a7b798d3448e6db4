/** @jest-environment node */
import { Auth, authHoc, AuthProvider, createAuth, safeReturnTo, useAuth } from 'enfold';
import { renderToStaticMarkup } from 'react-dom/server';
import { startServer } from '../support/server.js';

const Guarded = authHoc({ pending: 'wait', fallback: 'out' })(({ user }) => user.id);
const Hook = () => useAuth().user?.id ?? 'nobody';
const page = (props) =>
  renderToStaticMarkup(
    <AuthProvider {...props}>
      <Hook />,<Guarded />,<Auth fallback="out">secret</Auth>
    </AuthProvider>,
  );

test('a server renders protected content only for a user', () => {
  expect(page({ user: { id: 'a' } })).toBe('a,a,secret');
  expect(page({ user: undefined })).toBe('nobody,wait,');
  expect(page({ user: null })).toBe('nobody,out,out');
});

test('a server neither loads a store nor shows what is in it', async () => {
  const getUser = jest.fn(() => ({ id: 'a' }));
  const auth = createAuth({ getUser });
  expect(page({ auth })).toBe('nobody,wait,');
  await Promise.resolve();
  expect(getUser).not.toHaveBeenCalled();
  await auth.reload();
  expect(page({ auth })).toBe('nobody,wait,');
});

test('with no page, only listed origins get the token, and only paths are safe', async () => {
  const { url, exchanges } = await startServer(({ reply }) => reply(204));
  const config = { getUser: () => null, getToken: () => 'token' };
  await createAuth(config).fetch(url);
  await createAuth({ ...config, origins: [url] }).fetch(url);
  expect(exchanges.map(({ headers }) => headers.authorization)).toEqual([
    undefined,
    'Bearer token',
  ]);
  expect(['/orders', 'http://localhost/orders'].map((to) => safeReturnTo(to))).toEqual([
    '/orders',
    '/',
  ]);
});
