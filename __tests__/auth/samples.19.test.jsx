import { readFileSync } from 'node:fs';
import path from 'node:path';
import { compileFunction } from 'node:vm';
import { transformSync } from '@swc/core';
import { fireEvent, render } from '@testing-library/react';
import * as enfold from 'enfold';
import React from 'react';
import { mountSource, start } from './sources.jsx';
import { deferred } from './support.jsx';

const read = (file) => readFileSync(path.join(__dirname, '../..', file), 'utf8');
const sampleIn = (page, text) =>
  [...read(page).matchAll(/```\w+\n([^]+?)```/g)].find(([, code]) => code.includes(text))[1];

/** The component `name` as a page of the docs defines it. */
function componentIn(page, name, more) {
  const { code } = transformSync(sampleIn(page, `function ${name}(`), {
    jsc: { parser: { syntax: 'ecmascript', jsx: true }, target: 'es2022' },
  });
  const scope = { ...enfold, React, ...more };
  return compileFunction(`${code}; return ${name}`, Object.keys(scope))(...Object.values(scope));
}

test("the guide's createAuth sample is the one that the type tests compile", () => {
  expect(read('__tests__/types/fixtures/authGuide.tsx')).toContain(
    sampleIn('docs/auth.md', 'createAuth({'),
  );
});

test.each([
  ['is loading', { isLoading: true }, 'wait', 0],
  ['has found nobody', {}, 'out', 1],
  ['has had a login refused', { error: new Error('access_denied') }, 'out', 0],
  ['has a user and an error', { user: { sub: 'a' }, error: new Error('timeout') }, 'in', 0],
])('the sample for a library that %s', (_title, library, text, redirects) => {
  const Session = componentIn('docs/api/auth.md', 'Session', { useYourLibrary: () => library });
  const onDenied = jest.fn();
  const { container } = render(
    <Session>
      <enfold.Auth pending="wait" fallback="out" onDenied={onDenied}>
        in
      </enfold.Auth>
    </Session>,
  );
  expect([container.textContent, onDenied.mock.calls.length]).toEqual([text, redirects]);
});

test("the guide's form sends its fields, waits, and shows a refusal", async () => {
  const [SignIn, reply] = [componentIn('docs/auth.md', 'SignIn'), deferred()];
  const signIn = jest.fn(() => reply.promise);
  const view = await mountSource('a store', { user: null, signIn }, <SignIn />);
  fireEvent.change(view.getByLabelText('Password'), { target: { value: 'guess' } });
  await start(() => fireEvent.click(view.getByRole('button')));
  expect(signIn.mock.calls).toEqual([[{ email: '', password: 'guess' }]]);
  expect(view.getByRole('button').disabled).toBe(true);
  await start(() => reply.reject(new Error('Wrong password')));
  expect(view.getByRole('alert').textContent).toBe('Wrong password');
});
