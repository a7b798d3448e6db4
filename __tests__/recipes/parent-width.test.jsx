// jsdom has no layout: __tests__/browser/recipes.check.mjs measures the footer beside a drawer.
import { act, render } from '@testing-library/react';
import { FixedFooter } from '../../recipes/parent-width.tsx';
import { MODES } from '../support/forms.jsx';

test.each(MODES)('it observes the parent while mounted, and passes on its props, %s', (_, Root) => {
  const observers = new Set();
  window.ResizeObserver = class {
    constructor(report) {
      this.report = report;
    }
    observe = (target) => observers.add(Object.assign(this, { target }));
    disconnect = () => observers.delete(this);
  };
  const footer = <FixedFooter id="bar" style={{ bottom: 8 }} />;
  const { container, unmount } = render(footer, { wrapper: Root });
  expect([...observers].map(({ target }) => target)).toEqual([container]);

  act(() => observers.forEach(({ report }) => report([{ contentRect: { width: 320 } }])));
  const { id, style } = container.firstChild;
  expect([id, style.position, style.bottom, style.width]).toEqual(['bar', 'fixed', '8px', '320px']);

  unmount();
  expect(observers.size).toBe(0);
});

test('without a ResizeObserver, as in jsdom, it has no width', () => {
  delete window.ResizeObserver;
  expect(render(<FixedFooter />).container.firstChild.style.width).toBe('');
});
