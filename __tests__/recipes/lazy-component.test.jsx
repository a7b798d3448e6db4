/** @jest-environment ./__tests__/support/fetchEnvironment.js */
import { act, fireEvent, render, screen } from '@testing-library/react';
import fc from 'fast-check';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server.node';
import { lazyComponent } from '../../recipes/lazy-component.tsx';
import { takeLogs } from '../support/console.js';
import { MODES } from '../support/forms.jsx';

const moduleOf = (view) => ({ default: (props) => `${view} ${Object.values(props)}` });

test.each(MODES)(
  'only the chosen view shows, and only chosen ones are loaded, %s',
  async (_, Root) => {
    const views = ['bar', 'pie', 'line'];
    const steps = fc.array(
      fc.tuple(fc.constantFrom('choose', 'arrive'), fc.constantFrom(...views)),
    );
    await fc.assert(
      fc.asyncProperty(steps, async (sequence) => {
        const [asked, arrived, chosen] = [new Set(), new Set(), ['bar']];
        const arrive = {};
        const loaders = views.map((view) => {
          const module = new Promise((resolve) => (arrive[view] = () => resolve(moduleOf(view))));
          return [view, () => asked.add(view) && module];
        });
        const Chart = lazyComponent(Object.fromEntries(loaders));
        const page = () => (
          <Root>
            <Chart view={chosen[0]} fallback="waiting" size={3} />
          </Root>
        );
        const { container, rerender, unmount } = render(page());

        for (const [step, view] of sequence) {
          if (step === 'choose') chosen.unshift(view);
          else arrived.add(view);
          await act(async () => (step === 'choose' ? rerender(page()) : arrive[view]()));
          expect(container.textContent).toBe(arrived.has(chosen[0]) ? `${chosen[0]} 3` : 'waiting');
          expect(asked).toEqual(new Set(chosen));
        }
        unmount();
      }),
    );
  },
);

test('a failed load is logged and can be tried again, and a loaded view shows at once', async () => {
  const bar = jest.fn(async () => moduleOf('bar')).mockRejectedValueOnce(new Error('Offline'));
  const Chart = lazyComponent({ bar });
  render(<Chart view="bar" size={1} />, { wrapper: StrictMode });
  fireEvent.click(await screen.findByText('Try again'));
  await screen.findByText('bar 1');
  expect(takeLogs()).toEqual([expect.stringContaining('Offline')]);

  expect(render(<Chart view="bar" size={2} />).container.textContent).toBe('bar 2');
  expect(bar).toHaveBeenCalledTimes(2);
});

test.each(['area', 'constructor'])('the unknown view %s is refused by name', async (view) => {
  const { preload } = lazyComponent({ bar: jest.fn(), pie: jest.fn() });
  await expect(preload(view)).rejects.toThrow(`No view "${view}". Use bar or pie.`);
});

test.each([
  ['the fallback', false, '<progress aria-label="Loading"'],
  ['a preloaded view', true, 'bar 1'],
])('the server sends %s, which hydrates', async (_, preloads, served) => {
  async function side() {
    const Chart = lazyComponent({ bar: async () => moduleOf('bar') });
    if (preloads) await Chart.preload('bar');
    return (
      <main>
        <Chart view="bar" size={1} />
      </main>
    );
  }
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(await side());
  expect(container.innerHTML).toContain(served);
  render(await side(), { container, hydrate: true });
  await screen.findByText('bar 1');
});
