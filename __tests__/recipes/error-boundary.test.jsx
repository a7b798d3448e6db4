import { fireEvent, render, screen } from '@testing-library/react';
import { compose, withProps } from 'enfold';
import fc from 'fast-check';
import { createRef } from 'react';
import { ErrorBoundary, withErrorBoundary } from '../../recipes/error-boundary.tsx';
import { expectRenderError, takeLogs } from '../support/console.js';
import { MODES } from '../support/forms.jsx';

const failure = new Error('Sample failure');
function Fragile({ broken, thrown = failure }) {
  if (broken) throw thrown;
  return 'Fine';
}
const Fallback = ({ error, reset }) => <button onClick={reset}>{error?.message}</button>;

// React reports every error that a boundary catches; it must have nothing else to say.
const claimReports = () => expect(takeLogs().filter((log) => /^Warning/.test(log))).toEqual([]);

test.each(MODES)('the fallback stays from an error until a reset or a new key, %s', (_, Root) => {
  const steps = fc.array(fc.record({ broken: fc.boolean(), key: fc.nat(1), click: fc.boolean() }));
  const property = fc.property(steps, (sequence) => {
    const onError = jest.fn();
    const page = ({ broken, key }) => (
      <Root>
        <ErrorBoundary fallback={Fallback} resetKeys={[key]} onError={onError}>
          <Fragile broken={broken} />
        </ErrorBoundary>
      </Root>
    );
    const { container, rerender, unmount } = render(page({ key: 0 }));
    const model = { failed: false, key: 0, errors: 0 };
    const tryChildren = (broken) => (model.errors += model.failed = broken);

    for (const { broken, key, click } of sequence) {
      rerender(page({ broken, key }));
      if (!model.failed || key !== model.key) tryChildren(broken);
      model.key = key;
      if (click && model.failed) {
        fireEvent.click(container.firstChild);
        tryChildren(broken);
      }
      expect(container.textContent).toBe(model.failed ? 'Sample failure' : 'Fine');
      expect(onError).toHaveBeenCalledTimes(model.errors);
    }
    unmount();
  });
  fc.assert(property.afterEach(claimReports), { numRuns: 15 });
});

test('a falsy thrown value is caught too, and the default fallback can reset', () => {
  const Safe = withErrorBoundary()(Fragile);
  const { container, rerender } = render(<Safe broken thrown="" />);
  rerender(<Safe />);
  expect(screen.getByRole('alert').textContent).toBe('Something went wrong. Try again');
  fireEvent.click(screen.getByText('Try again'));
  expect(container.textContent).toBe('Fine');
  claimReports();
});

test('the HOC guards the enhancers after it, not those before it, and forwards a ref', () => {
  const guard = withErrorBoundary({ fallback: Fallback });
  const fragile = withProps((props) => ({ title: Fragile(props) }));
  const [After, Before] = [compose(guard, fragile)('p'), compose(fragile, guard)('p')];
  expect(render(<After broken />).container.textContent).toBe('Sample failure');
  expectRenderError(() => render(<Before broken />), 'Sample failure');

  const ref = createRef();
  render(<After ref={ref} />);
  expect(ref.current.title).toBe('Fine');
});
