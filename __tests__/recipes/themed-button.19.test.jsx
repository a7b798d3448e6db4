import { act, fireEvent, render, screen } from '@testing-library/react';
import { ErrorBoundary } from '../../recipes/error-boundary.tsx';
import { ThemedButton } from '../../recipes/themed-button.tsx';
import { takeLogs } from '../support/console.js';

test('a ThemedButton runs its formAction, whose failure reaches the boundary', async () => {
  render(
    <ErrorBoundary fallback={({ error }) => error.message}>
      <form>
        <ThemedButton formAction={() => Promise.reject(new Error('Refused'))}>Save</ThemedButton>
      </form>
    </ErrorBoundary>,
  );
  await act(async () => fireEvent.click(screen.getByText('Save')));
  expect(document.body.textContent).toBe('Refused');
  expect(takeLogs()).toHaveLength(1);
});
