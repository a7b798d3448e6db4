import { act, render } from '@testing-library/react';
import { defaultTheme, Theme, ThemeProvider, ThemeScript, useTheme, withTheme } from 'enfold';
import { expectRenderError } from '../support/console.js';
import { observe, observeEnhancer } from '../support/forms.jsx';
import { FORMS, observeTheme } from './support.jsx';

test.each(Object.entries(FORMS))('with no provider the %s gives the default', (_, form) => {
  const { current } = observe(form);
  expect(current).toMatchObject({ theme: defaultTheme, mode: 'light', resolvedMode: 'light' });
  expect(Object.keys(current.theme)).toEqual(['color', 'number', 'string']);
  expect(() => current.setMode('dark')).toThrow(/setMode needs a provider.*<ThemeProvider>/);
  expect(() => current.updateTheme({})).toThrow(/updateTheme needs a provider.*<ThemeProvider>/);
});

test('with a name, withTheme injects one prop, which keeps its identity', () => {
  const view = observeEnhancer(withTheme({ name: 'look' }), { Root: ThemeProvider });
  const { look } = view.current;
  view.rerender({ id: 1 });
  expect(view.current).toEqual({ id: 1, look });
  expect(view.current.look).toBe(look);
  act(() => look.setMode('dark'));
  expect(view.current.look.mode).toBe('dark');
});

test('dark mode has a background and text of its own, and given tokens win over them', () => {
  const view = observeTheme({ defaultMode: 'dark', theme: { color: { text: 'gold' } } });
  expect(view.current.theme.color).toMatchObject({ background: '#18181b', text: 'gold' });
});

describe('a nested provider', () => {
  function mount(inner) {
    const seen = {};
    const probe = (name) => <Theme>{(value) => void (seen[name] = value)}</Theme>;
    render(
      <ThemeProvider theme={{ g: { a: 1, b: 1 } }} darkTheme={{ g: { a: 2 } }}>
        {probe('outer')}
        <ThemeProvider theme={{ g: { b: 3 } }} {...inner}>
          {probe('inner')}
        </ThemeProvider>
      </ThemeProvider>,
    );
    return seen;
  }

  test('merges over its parent, live, for its subtree alone', () => {
    const seen = mount();
    act(() => seen.inner.updateTheme({ g: { c: 4 } }));
    act(() => seen.outer.updateTheme({ g: { a: 5, b: 5 } }));
    expect(seen.outer.theme.g).toEqual({ a: 5, b: 5 });
    expect(seen.inner.theme.g).toEqual({ a: 5, b: 3, c: 4 });
  });

  test("shares its parent's mode", () => {
    const seen = mount();
    act(() => seen.inner.setMode('dark'));
    expect([seen.outer.mode, seen.inner.mode]).toEqual(['dark', 'dark']);
    expect(seen.inner.theme.g).toEqual({ a: 2, b: 3 });
  });

  test("with a defaultMode has its own mode, and its parent's tokens for that mode", () => {
    const seen = mount({ defaultMode: 'dark' });
    expect([seen.outer.theme.g.a, seen.inner.theme.g.a]).toEqual([1, 2]);
    expect(document.documentElement.dataset.theme).toBe('light');
    act(() => seen.inner.setMode('light'));
    expect([seen.outer.mode, seen.inner.mode]).toEqual(['system', 'light']);
  });
});

describe('renders', () => {
  test('a change reaches only the components that read the theme', () => {
    const rendered = [];
    let value;
    const note = (name) => (rendered.push(name), null);
    const Reader = () => ((value = useTheme()), note('hook'));
    const Wrapped = withTheme(() => note('HOC'));
    const Bystander = ({ children }) => note('bystander') ?? children ?? null;
    render(
      <ThemeProvider>
        <Bystander>
          <Reader />
          <Wrapped />
          <Theme>{() => note('render prop')}</Theme>
          <ThemeProvider>
            <Bystander />
          </ThemeProvider>
        </Bystander>
      </ThemeProvider>,
    );
    for (const change of [() => value.setMode('dark'), () => value.updateTheme({ a: 1 })]) {
      rendered.length = 0;
      act(change);
      expect(rendered).toEqual(['hook', 'HOC', 'render prop']);
    }
  });

  test("equal tokens, and the other mode's tokens, render no reader", () => {
    const view = observeTheme({ theme: { g: { a: 1 } } });
    view.rerender({ theme: { g: { a: 1 } } });
    view.rerender({ theme: { g: { a: 1 } }, darkTheme: { g: { a: 2 } } });
    act(() => view.current.updateTheme({ g: { a: 1 } }));
    expect(view.seen).toHaveLength(1);
  });

  test('a token that leaves the props leaves the theme', () => {
    const view = observeTheme({ theme: { g: { a: 1, b: 2 } } });
    view.rerender({ theme: { g: { a: 1 } } });
    expect(view.current.theme.g).toEqual({ a: 1 });
  });
});

describe('the DOM', () => {
  const html = document.documentElement;
  const tagsIn = (parent) => [...parent.querySelectorAll('*')].map((each) => each.localName);

  test.each([
    [undefined, ['style', 'p'], 'dark'],
    ['element', ['div', 'style', 'p'], undefined],
    ['none', ['p'], undefined],
  ])('with the scope %s holds %j', (scope, tags, mark) => {
    const { container, unmount } = render(
      <ThemeProvider scope={scope} defaultMode="dark">
        <p />
      </ThemeProvider>,
    );
    expect(tagsIn(container)).toEqual(tags);
    expect([html.dataset.theme, html.style.colorScheme]).toEqual([mark, mark ?? '']);
    unmount();
    expect([html.dataset.theme, html.style.colorScheme]).toEqual([undefined, '']);
  });

  test('<html> is marked by a provider that replaces another', () => {
    const { rerender } = render(<ThemeProvider key="first" defaultMode="light" />);
    rerender(<ThemeProvider key="second" defaultMode="dark" />);
    expect(html.dataset.theme).toBe('dark');
  });

  test('strings and numbers become variables, named by their path', () => {
    const theme = { a: { b: { onTop: 0 }, list: [1], make: () => 1, none: null }, z: 'x' };
    const { textContent } = render(<ThemeProvider theme={theme} />).container;
    expect(textContent).toContain(';--a-b-onTop:0;--z:x;');
  });
});

test.each([
  [<ThemeProvider defaultMode="night" />, /<ThemeProvider defaultMode> needs a mode.*"night"/],
  [<ThemeProvider storageKey />, /<ThemeProvider> needs a name as its storageKey, but got true/],
  [<ThemeProvider scope="page" />, /<ThemeProvider> needs a scope.*'document', 'element'/],
  [<ThemeScript />, /<ThemeScript> needs a name as its storageKey, but got undefined/],
  [<ThemeScript storageKey="k" defaultMode="auto" />, /<ThemeScript defaultMode> needs a mode/],
  [<Theme />, /<Theme> needs a function/],
])('misuse %# names the export', (element, message) => {
  expectRenderError(() => render(element), message);
});

test('withTheme reports a bad import', () => {
  expect(() => withTheme(undefined)).toThrow(/withTheme needs a component.*import/);
});
