import { act, render } from '@testing-library/react';
import { Theme, ThemeProvider, ThemeScript, useTheme } from 'enfold';
import { useLayoutEffect, useState } from 'react';
import { expectRenderError } from '../support/console.js';
import { observe } from '../support/forms.jsx';
import { FORMS, observeTheme } from './support.jsx';

const html = document.documentElement;

test.each(Object.entries(FORMS))('the %s changes a mode that an owner holds', (_, form) => {
  const view = observe((report) => {
    const Reader = form(report);
    return function Owner() {
      const [mode, setMode] = useState('dark');
      return (
        <ThemeProvider mode={mode} onModeChange={setMode}>
          <Reader />
        </ThemeProvider>
      );
    };
  });
  expect(view.seen.map(({ mode }) => mode)).toEqual(['dark']);
  act(() => view.current.setMode('light'));
  expect([view.current.mode, html.dataset.theme]).toEqual(['light', 'light']);
  act(() => ['dark', 'light'].forEach((mode) => view.current.setMode(mode)));
  expect(view.current.mode).toBe('light');
});

test('in one batch, each real change is reported once', () => {
  const onModeChange = jest.fn();
  const { setMode } = observeTheme({ onModeChange }).current;
  act(() => ['system', 'dark', 'dark', 'system'].forEach((mode) => setMode(mode)));
  expect(onModeChange.mock.calls).toEqual([['dark'], ['system']]);
});

test('the last report is the true one, when an effect overrules a choice', async () => {
  const onModeChange = jest.fn();
  let value;
  function NeverDark() {
    value = useTheme();
    useLayoutEffect(() => {
      if (value.mode === 'dark') value.setMode('light');
    });
    return null;
  }
  render(
    <ThemeProvider onModeChange={onModeChange}>
      <NeverDark />
    </ThemeProvider>,
  );
  // After an await, React 16 and 17 do not batch.
  await act(() => Promise.resolve().then(() => value.setMode('dark')));
  expect([value.mode, onModeChange.mock.lastCall]).toEqual(['light', ['light']]);
});

describe('inside another provider', () => {
  function mount(outer, inner) {
    const seen = {};
    const probe = (name) => <Theme>{(value) => void (seen[name] = value)}</Theme>;
    const page = (props) => (
      <ThemeProvider defaultMode="light" {...outer}>
        {probe('outer')}
        {props && <ThemeProvider {...props}>{probe('inner')}</ThemeProvider>}
      </ThemeProvider>
    );
    const { container, rerender } = render(page(inner));
    const island = () => container.querySelector('div');
    return Object.assign(seen, { island, rerender: (next) => rerender(page(next)) });
  }

  test("a mode forces its subtree alone, and without it the parent's is shared again", () => {
    const seen = mount({ attribute: 'class' }, { mode: 'dark' });
    act(() => seen.inner.setMode('system'));
    expect([seen.outer.mode, seen.inner.mode, html.className]).toEqual(['light', 'dark', 'light']);
    expect([seen.island().classList[1], seen.island().dataset.theme]).toEqual(['dark', 'dark']);
    seen.rerender({});
    expect([seen.inner.mode, seen.island().classList.length]).toEqual(['light', 1]);
  });

  test('with the scope document it takes <html>, and gives it back', () => {
    const seen = mount({ attribute: 'class' }, { mode: 'dark', scope: 'document' });
    act(() => seen.outer.setMode('system'));
    expect([html.dataset.theme, html.className]).toEqual(['dark', 'dark']);
    seen.rerender(null);
    expect([html.dataset.theme, html.className]).toEqual(['light', 'light']);
  });

  test('a shared mode is reported by both', () => {
    const [outer, inner] = [jest.fn(), jest.fn()];
    const seen = mount({ onModeChange: outer }, { onModeChange: inner });
    act(() => seen.inner.setMode('dark'));
    expect([outer.mock.calls, inner.mock.calls]).toEqual([[['dark']], [['dark']]]);
  });

  test('attribute="class" marks its own element, if the page has no class', () => {
    const seen = mount({}, { attribute: 'class' });
    act(() => seen.outer.setMode('dark'));
    expect([seen.island().classList[1], html.className]).toEqual(['dark', '']);
  });
});

test('other classes of <html> stay, and without the attribute `dark` is one of them', () => {
  html.className = 'own dark';
  observeTheme({ mode: 'light' }).unmount();
  expect(html.className).toBe('own dark');
  const view = observeTheme({ mode: 'light', attribute: 'class' });
  expect(html.className).toBe('own light');
  view.unmount();
  expect(html.className).toBe('own');
  html.className = '';
});

test("jsdom reads the sheet too, for users' tests", () => {
  const { container } = render(
    <ThemeProvider theme={{ page: 1 }}>
      <ThemeProvider theme={{ island: 2 }} />
    </ThemeProvider>,
  );
  expect(getComputedStyle(html).getPropertyValue('--page')).toBe('1');
  expect(getComputedStyle(container.querySelector('div')).getPropertyValue('--island')).toBe('2');
});

test('an inline storage that cannot write keeps the choice through renders and events', () => {
  const refuse = () => {
    throw new Error('Full');
  };
  const props = () => ({ storageKey: 'k', storage: { getItem: () => 'light', setItem: refuse } });
  const view = observeTheme(props());
  act(() => view.current.setMode('dark'));
  view.rerender(props());
  act(() => void window.dispatchEvent(new Event('focus')));
  expect(view.current.mode).toBe('dark');
});

test.each(['focus', 'pageshow'])('a storage without events is read again on %s', (type) => {
  let stored = 'light';
  const view = observeTheme({ storageKey: 'k', storage: { getItem: () => stored, setItem() {} } });
  stored = 'dark';
  act(() => void window.dispatchEvent(new Event(type)));
  expect(view.current.mode).toBe('dark');
});

const later = { getItem: async () => 'dark', setItem() {} };

test.each([
  [<ThemeProvider mode="night" />, /<ThemeProvider mode> needs a mode.*"night".*Pass 'light'/],
  [<ThemeProvider mode={false} />, /<ThemeProvider mode> needs a mode, but got false/],
  [<ThemeProvider onModeChange="dark" />, /<ThemeProvider onModeChange> needs a function.*Write/],
  [<ThemeProvider storageKey="k" storage="session" />, /storage> needs getItem and setItem.*Pass/],
  [<ThemeProvider storageKey="k" storage={{ getItem() {} }} />, /needs getItem and setItem/],
  [<ThemeProvider storage={sessionStorage} />, /needs a name as its storageKey.*Write/],
  [<ThemeProvider storageKey="k" storage={later} />, /not a promise.*Await the stored mode/],
  [<ThemeProvider attribute="className" />, /<ThemeProvider> needs an attribute.*Pass 'class'/],
  [<ThemeScript mode="night" />, /<ThemeScript mode> needs a mode/],
  [<ThemeScript mode="dark" attribute="id" />, /<ThemeScript> needs an attribute/],
])('misuse %# names the export and the cure', (element, message) => {
  expectRenderError(() => render(element), message);
});
