// jsdom draws nothing: __tests__/browser/recipes.check.mjs watches the animation.
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import fc from 'fast-check';
import { SubmitButton } from '../../recipes/submit-button.tsx';
import { MODES } from '../support/forms.jsx';

afterEach(() => jest.useRealTimers());

test.each(MODES)(
  'one action runs at a time, and the button tells how it went, %s',
  async (_, Root) => {
    jest.useFakeTimers();
    const steps = fc.array(fc.constantFrom('click', 'click', 'resolve', 'reject', 'wait'));
    const property = fc.asyncProperty(steps, async (sequence) => {
      const calls = [];
      const action = () => new Promise((resolve, reject) => calls.push({ resolve, reject }));
      const { container } = render(<SubmitButton action={action}>Save</SubmitButton>, {
        wrapper: Root,
      });
      const [button, region] = container.children;
      let [status, started] = ['', 0];

      for (const step of sequence) {
        await act(async () => {
          if (step === 'click') fireEvent.click(button);
          else if (step === 'wait') jest.advanceTimersByTime(2_000);
          else calls.at(-1)?.[step]();
        });
        if (status === 'Sending') status = { resolve: 'Done', reject: 'Failed' }[step] ?? status;
        else if (step === 'click') [status, started] = ['Sending', started + 1];
        else if (step === 'wait' && status === 'Done') status = '';

        expect([region.textContent, calls.length]).toEqual([status, started]);
        expect(button.getAttribute('aria-disabled')).toBe(String(status === 'Sending'));
        expect(button.querySelectorAll('path')).toHaveLength({ '': 0, Sending: 1 }[status] ?? 2);
      }
    });
    await fc.assert(property.afterEach(cleanup), { numRuns: 20 });
  },
);

test('in a form it waits for valid fields and replaces the submission; unmounting aborts', async () => {
  const [action, onSubmit] = [jest.fn(() => new Promise(() => {})), jest.fn()];
  const { unmount } = render(
    <form onSubmit={onSubmit}>
      <input aria-label="Name" required />
      <SubmitButton action={action}>Save</SubmitButton>
    </form>,
  );
  fireEvent.click(screen.getByText('Save'));
  expect(action).not.toHaveBeenCalled();

  fireEvent.change(screen.getByLabelText('Name'), { target: { value: 'Sample' } });
  fireEvent.click(screen.getByText('Save'));
  expect(screen.getByRole('status').textContent).toBe('Sending');
  expect(onSubmit).not.toHaveBeenCalled();

  await act(async () => unmount());
  expect(action.mock.calls[0][0].signal.aborted).toBe(true);
});
