import { act, fireEvent, render, screen } from '@testing-library/react';
import { Activity } from 'react';
import { SubmitButton } from '../../recipes/submit-button.tsx';

test('an action finishes while its button is in a hidden Activity', async () => {
  let finish;
  const action = jest.fn(() => new Promise((resolve) => (finish = resolve)));
  const page = (mode) => (
    <Activity mode={mode}>
      <SubmitButton action={action}>Save</SubmitButton>
    </Activity>
  );
  const { rerender } = render(page('visible'));
  fireEvent.click(screen.getByText('Save'));
  await act(async () => rerender(page('hidden')));
  await act(async () => finish());
  await act(async () => rerender(page('visible')));
  expect(screen.getByRole('status').textContent).toBe('Done');
  expect(action).toHaveBeenCalledTimes(1);
});
