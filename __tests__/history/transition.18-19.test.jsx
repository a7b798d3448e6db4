import { act } from '@testing-library/react';
import { startTransition, StrictMode } from 'react';
import { HISTORIES } from '../state/support.jsx';
import { observe } from '../support/forms.jsx';

describe.each(HISTORIES)('%s', (_, form) => {
  test.each([
    ['end', ['a', 'c', 'd']],
    ['cancel', ['a', 'd']],
  ])("an urgent %s also closes over a group's pushes in a transition", (close, thread) => {
    const view = observe(form, { Root: StrictMode });
    act(() => {
      const { group, pushHistory } = view.current;
      const drag = group();
      startTransition(() => [...'bc'].forEach(pushHistory));
      drag[close]();
      pushHistory('d');
    });
    expect(view.current.thread).toEqual(thread);
    expect(view.seen.map(({ state }) => state)).not.toContain('c');
  });
});
