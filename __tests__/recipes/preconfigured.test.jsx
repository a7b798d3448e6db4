import { cleanup, render, screen, within } from '@testing-library/react';
import fc from 'fast-check';
import { createRef } from 'react';
import { DoneTasks, HelpLink, HomeLink, OpenTasks } from '../../recipes/preconfigured.tsx';

test.each([
  ['/', HomeLink],
  ['/help', HelpLink],
])('the link to %s keeps its href, and takes other props and a ref', (href, Link) => {
  const ref = createRef();
  render(
    <Link href="/elsewhere" title="Go" ref={ref}>
      Text
    </Link>,
  );
  expect(ref.current).toBe(screen.getByText('Text'));
  expect([ref.current.getAttribute('href'), ref.current.title]).toEqual([href, 'Go']);
});

test('every task is in the list of its status and in no other, in order', () => {
  const titlesIn = (label) =>
    within(screen.getByLabelText(label))
      .queryAllByText(/^Task/)
      .map((item) => item.textContent);
  fc.assert(
    fc
      .property(fc.array(fc.constantFrom('open', 'done')), (statuses) => {
        const tasks = statuses.map((status, id) => ({ id, status, title: `Task ${id}` }));
        const expected = { open: [], done: [] };
        for (const { status, title } of tasks) expected[status].push(title);
        render(<OpenTasks tasks={tasks} />);
        render(<DoneTasks tasks={tasks} />);
        expect({ open: titlesIn('Open tasks'), done: titlesIn('Done tasks') }).toEqual(expected);
      })
      .afterEach(cleanup),
  );
});
