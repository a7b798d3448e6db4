/** @jest-environment ./__tests__/support/fetchEnvironment.js */
import { fireEvent, render, screen } from '@testing-library/react';
import fc from 'fast-check';
import { StrictMode } from 'react';
import { nonOptimalStates, UserList } from '../../recipes/non-optimal-states.tsx';
import { startServer } from '../support/server.js';

const users = [{ id: 1, name: 'Sample User' }];
const list = (url) => (
  <StrictMode>
    <UserList url={url} />
  </StrictMode>
);

test('loading comes first, then the first state that applies, then the base', () => {
  const Page = nonOptimalStates(
    [0, 1, 2].map((index) => ({
      when: ({ applies }) => applies[index],
      render: ({ text }) => `${text} state ${index}`,
    })),
  )(({ text }) => `${text} base`);
  const applies = fc.array(fc.boolean(), { minLength: 3, maxLength: 3 });
  const { container, rerender } = render(<Page loading />);

  fc.assert(
    fc.property(fc.record({ loading: fc.boolean(), applies, text: fc.string() }), (props) => {
      rerender(<Page {...props} />);
      const first = props.applies.indexOf(true);
      const loaded = `${props.text} ${first < 0 ? 'base' : `state ${first}`}`;
      expect(container.textContent).toBe(props.loading ? '' : loaded);
      expect(!!screen.queryByLabelText('Loading')).toBe(props.loading);
    }),
  );
});

test.each([
  [200, users, 'list', 'Sample User'],
  [200, [], 'status', 'No users yet.'],
  [204, '', 'status', 'No users yet.'],
  [401, {}, 'alert', 'Sign in to see the users.'],
  [403, {}, 'alert', 'You are not allowed to see the users.'],
  [500, {}, 'alert', 'The users could not be loaded. Try again'],
])('a spinner gives way to what %d with %j means', async (status, body, role, text) => {
  const server = await startServer((exchange) => exchange.reply(status, body));
  const { container } = render(list(server.url));
  expect(screen.getByRole('progressbar').getAttribute('aria-label')).toBe('Loading');
  await screen.findByRole(role);
  expect(container.textContent).toBe(text);
  expect(server.exchanges).toHaveLength(1);
});

test('a dropped connection can be tried again, and a new url is loaded', async () => {
  const server = await startServer();
  const { rerender } = render(list(server.url));
  (await server.next()).response.destroy();
  fireEvent.click(await screen.findByText('Try again'));
  (await server.next()).reply(200, users);
  await screen.findByText('Sample User');

  rerender(list(`${server.url}/other`));
  expect(screen.queryByText('Sample User')).toBeNull();
  expect((await server.next()).path).toBe('/other');
});
