import { act, render } from '@testing-library/react';
import { defaultTheme, ThemeProvider } from 'enfold';
import fc from 'fast-check';
import { expectRenderError } from '../support/console.js';
import { observeTheme } from './support.jsx';

const nested = (depth) => Array.from({ length: depth }).reduce((inner) => ({ inner }), 1);

function deepFreeze(value) {
  if (value && typeof value === 'object') Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}

const leavesOf = (value, path = []) =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.entries(value).flatMap(([key, inner]) => leavesOf(inner, [...path, key]))
    : [[path, value]];

test('merging never changes its inputs, and the last layer is there whole', () => {
  const key = fc.constantFrom('color', 'text', 'a', 'toString');
  const theme = fc.object({ key, values: [fc.string(), fc.nat(), fc.constant(null)], maxDepth: 3 });
  const defaults = JSON.stringify(defaultTheme);
  fc.assert(
    fc.property(theme, theme, theme, (...layers) => {
      const [light, dark, patch] = layers.map(deepFreeze);
      // No style sheet: jsdom's CSS parser fails on some valid escapes.
      const props = { theme: light, darkTheme: dark, defaultMode: 'dark', scope: 'none' };
      const view = observeTheme(props);
      const before = view.current.theme;
      const printed = JSON.stringify(before);
      act(() => view.current.updateTheme(patch));
      view.unmount();
      for (const [path, value] of leavesOf(patch)) {
        expect(path.reduce((group, name) => group[name], view.current.theme)).toBe(value);
      }
      expect(JSON.stringify(before)).toBe(printed);
      expect(JSON.stringify(defaultTheme)).toBe(defaults);
    }),
  );
});

test('__proto__, constructor and prototype are ignored at any depth', () => {
  const evil = '"__proto__":{"bad":1},"constructor":{"prototype":{"bad":1}},"prototype":{"bad":1}';
  const theme = JSON.parse(`{${evil},"color":{${evil}},"extra":{${evil},"kept":1}}`);
  const view = observeTheme({ theme, darkTheme: theme, defaultMode: 'dark' });
  act(() => view.current.updateTheme(theme));
  act(() => view.current.updateTheme(() => theme));
  const merged = view.current.theme;
  expect(JSON.stringify(merged)).not.toContain('bad');
  expect([{}.bad, merged.bad, merged.color.bad, merged.extra.bad]).toEqual(Array(4).fill());
  expect(merged.extra).toEqual({ kept: 1 });
});

test.each([
  ['an array', [1]],
  ['a function', () => 1],
  ['a Date', new Date(0)],
  ['a Map', new Map()],
  ['an instance', new (class Colour {})()],
  ['a React element', <svg />],
])('%s is passed by reference', (_, value) => {
  const view = observeTheme({ theme: { group: { over: { a: 1 }, value } } });
  act(() => view.current.updateTheme({ group: { over: value } }));
  expect(view.current.theme.group.value).toBe(value);
  expect(view.current.theme.group.over).toBe(value);
});

test('undefined leaves a token alone, and an object without a prototype merges', () => {
  const color = Object.assign(Object.create(null), { primary: undefined, text: 'navy' });
  const { current } = observeTheme({ theme: { color }, darkTheme: false });
  expect(current.theme.color).toEqual({ ...defaultTheme.color, text: 'navy' });
});

test('a theme may be 20 levels deep', () => {
  expect(observeTheme({ theme: nested(20) }).current.theme).toMatchObject(nested(20));
});

const cyclic = {};
Object.assign(cyclic, { left: cyclic, right: cyclic });

describe.each([
  ['cyclic', cyclic],
  ['21 levels deep', nested(21)],
  ['100,000 levels deep', nested(100_000)],
  ['a string', 'dark'],
  ['an array', []],
])('a theme that is %s', (_, bad) => {
  const needs = 'needs a plain object, at most 20 levels deep and without a cycle';

  test.each(['theme', 'darkTheme'])('is refused as the prop %s', (prop) => {
    const mount = () => render(<ThemeProvider {...{ [prop]: bad }} />);
    expectRenderError(mount, `<ThemeProvider> ${needs}`);
  });

  test('is refused by updateTheme, which keeps what it had', () => {
    const view = observeTheme();
    const { updateTheme } = view.current;
    act(() => updateTheme({ first: 1 }));
    expect(() => updateTheme(bad)).toThrow(`updateTheme ${needs}`);
    expect(() => updateTheme(() => bad)).toThrow(`updateTheme ${needs}`);
    act(() => updateTheme({ second: 2 }));
    expect(view.current.theme).toEqual({ ...defaultTheme, first: 1, second: 2 });
  });
});
