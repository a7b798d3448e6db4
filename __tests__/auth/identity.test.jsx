import { fireEvent } from '@testing-library/react';
import { useState } from 'react';
import { takeLogs } from '../support/console.js';
import { MODES } from '../support/forms.jsx';
import { GUARDS, mountWithProvider } from './support.jsx';

function Counter() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>{count}</button>;
}

describe.each(Object.keys(GUARDS))('%s', (form) => {
  test.each([
    [{ sub: 'a' }, { sub: 'b' }, '0'],
    [{ uid: 'a' }, { uid: 'b' }, '0'],
    [{ id: null, sub: 'a' }, { id: null, sub: 'b' }, '0'],
    [{ sub: 'a' }, { sub: 'a', name: 'New' }, '1'],
    [{ id: 0, sub: 'a' }, { id: 0, sub: 'b' }, '1'],
    [{ sub: 'a', uid: 1 }, { sub: 'a', uid: 2 }, '1'],
  ])('after %j and %j, a count of 1 is %s', (first, second, count) => {
    const Guarded = GUARDS[form]({}, Counter);
    const view = mountWithProvider(<Guarded />, { user: first });
    fireEvent.click(view.getByRole('button'));
    view.provide({ user: second });
    expect(view.text()).toBe(count);
  });
});

describe.each(MODES)('%s', (_title, Root) => {
  test.each([
    ['no id, sub or uid', { user: { name: 'a' } }],
    ['a getUserId that finds nothing', { user: { id: 1 }, getUserId: (user) => user.email }],
  ])('development warns once of a user with %s', (_case, props) => {
    const view = mountWithProvider(null, props, Root);
    view.provide({ user: null });
    view.provide(props);
    expect(takeLogs()).toEqual([expect.stringMatching(/<AuthProvider> cannot tell.*getUserId/)]);
  });
});

test('production does not warn, nor does a getUserId that finds something', () => {
  mountWithProvider(null, { user: { name: 'a' }, getUserId: (user) => user.name });
  const env = jest.replaceProperty(process.env, 'NODE_ENV', 'production');
  mountWithProvider(null, { user: { name: 'a' } });
  env.restore();
  expect(takeLogs()).toEqual([]);
});
