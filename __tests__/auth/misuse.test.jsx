import { render } from '@testing-library/react';
import { Auth, authHoc, AuthProvider, createAuth } from 'enfold';
import { expectRenderError } from '../support/console.js';
import { ADMIN, createProbe, mountWithProvider } from './support.jsx';

const getUser = () => null;
const Base = () => null;

const BAD_RULES = [
  [{ roles: ['admin'] }, 'role, not roles'],
  [{ role: ['admin'] }, 'role to be a string, but got an array'],
  [{ role: null }, 'role to be a string, but got null'],
  [{ allow: false }, 'allow to be a function, but got false'],
];

test.each(BAD_RULES)('every form refuses the rule %j', (rules, needs) => {
  expect(() => authHoc(rules)).toThrow(`authHoc needs ${needs}`);
  expectRenderError(() => render(createProbe(rules).element), `useAuth needs ${needs}`);
  expectRenderError(() => render(<Auth {...rules}>secret</Auth>), `<Auth> needs ${needs}`);
});

test('in production a bad rule denies, rather than being ignored', () => {
  const env = jest.replaceProperty(process.env, 'NODE_ENV', 'production');
  const rules = [{ role: 'admin' }, 'admin', ...BAD_RULES.map(([rule]) => rule)];
  const allows = (rule) => {
    const probe = createProbe(rule);
    mountWithProvider(probe.element, { user: ADMIN });
    return probe.current().allowed;
  };
  expect(rules.filter(allows)).toEqual([{ role: 'admin' }]);
  env.restore();
});

test('a bare role is not taken for options', () => {
  expectRenderError(() => render(createProbe('admin').element), 'useAuth needs options');
  expect(() => authHoc(['admin'])).toThrow(/authHoc needs .*, but got an array/);
});

test('authHoc refuses a missing base, and a component for a node', () => {
  expect(() => authHoc(undefined)).toThrow('authHoc needs a component to wrap, but got undefined');
  expect(() => authHoc({ fallback: Base })).toThrow('Write fallback: <Notice />.');
  expect(() => authHoc({ onDenied: '/login' })).toThrow('authHoc needs a function');
});

test.each([
  ['neither', {}],
  ['both', { user: null, auth: createAuth({ getUser }) }],
  ['a store that failed to import', { auth: undefined }],
  ['the options of a store', { auth: { getUser } }],
])('<AuthProvider> refuses %s', (_title, props) => {
  expectRenderError(() => render(<AuthProvider {...props} />), '<AuthProvider> needs a user prop');
});

test.each([
  [undefined, 'a function, but got undefined. Write createAuth({ getUser'],
  [{ getUser, getToken: 'abc' }, 'a function, but got "abc". Write getToken'],
  [{ getUser, origins: 'https://api.test' }, 'origins to be an array of origins'],
  ...['api.test', 'https://api.test/v1', 'https://*.api.test', '*'].map((origin) => [
    { getUser, origins: [origin] },
    `origins to be an array of origins, but got "${origin}"`,
  ]),
])('createAuth refuses %j', (config, needs) => {
  expect(() => createAuth(config)).toThrow(`createAuth needs ${needs}`);
});

test('signIn says what is missing: a provider, its prop, or an option of the store', () => {
  const [alone, provided] = [createProbe(), createProbe()];
  render(alone.element);
  mountWithProvider(provided.element, { user: null });
  expect(alone.current().signIn).toThrow('useAuth needs an <AuthProvider> above it');
  expect(provided.current().signIn).toThrow('needs a signIn prop on <AuthProvider>');
  expect(createAuth({ getUser }).signIn).toThrow('auth.signIn needs a signIn function');
});
