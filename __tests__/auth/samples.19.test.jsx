import { TextEncoder } from 'node:util';
import { fireEvent, render } from '@testing-library/react';
import { Auth } from 'enfold';
import { runSample, sampleWith } from '../samples/run.js';
import { mountSource, start } from './sources.jsx';
import { deferred } from './support.jsx';

// React Router needs it as it loads, and jsdom has none.
globalThis.TextEncoder = TextEncoder;
const { MemoryRouter, useLocation } = require('react-router');

const sample = (text, modules) => runSample(sampleWith('docs/auth.md', text), modules);

test.each([
  ['is loading', { isLoading: true }, 'wait', 0],
  ['has found nobody', {}, 'out', 1],
  ['has had a login refused', { error: new Error('access_denied') }, 'out', 0],
  ['has a user and an error', { user: { sub: 'a' }, error: new Error('timeout') }, 'in', 0],
])('the sample for a library that %s', (_title, library, text, redirects) => {
  const { Session } = sample('function Session(', {
    './yourLibrary': { useYourLibrary: () => library },
  });
  const onDenied = jest.fn();
  const { container } = render(
    <Session>
      <Auth pending="wait" fallback="out" onDenied={onDenied}>
        in
      </Auth>
    </Session>,
  );
  expect([container.textContent, onDenied.mock.calls.length]).toEqual([text, redirects]);
});

test("the guide's form sends its fields, waits, and shows a refusal", async () => {
  const { SignIn } = sample('function SignIn(');
  const reply = deferred();
  const signIn = jest.fn(() => reply.promise);
  const view = await mountSource('a store', { user: null, signIn }, <SignIn />);
  fireEvent.change(view.getByLabelText('Password'), { target: { value: 'guess' } });
  await start(() => fireEvent.click(view.getByRole('button')));
  expect(signIn.mock.calls).toEqual([[{ email: '', password: 'guess' }]]);
  expect(view.getByRole('button').disabled).toBe(true);
  await start(() => reply.reject(new Error('Wrong password')));
  expect(view.getByRole('alert').textContent).toBe('Wrong password');
});

test("the guide's protected route leads to the login, and back", async () => {
  const { Pages } = sample('function Protected(');
  const Address = () => <output>{useLocation().pathname + useLocation().search}</output>;
  const view = await mountSource(
    'a store',
    { user: null, signIn: () => ({ id: 'a' }) },
    <MemoryRouter initialEntries={['/settings?tab=2']}>
      <Pages />
      <Address />
    </MemoryRouter>,
  );
  expect(view.getByRole('status').textContent).toBe('/login?next=%2Fsettings%3Ftab%3D2');
  await start(() => fireEvent.click(view.getByRole('button')));
  expect(view.getByRole('status').textContent).toBe('/settings?tab=2');
  expect(view.getByRole('heading').textContent).toBe('Settings');
});
