import { render } from '@testing-library/react';
import { css, defaultTheme, ThemeProvider, useStyle } from 'enfold';
import { createElement } from 'react';
import { expectRenderError } from '../support/console.js';
import { observeHook } from '../support/forms.jsx';
import { observeTheme } from '../theme/support.jsx';

// Another name, because Prettier would tidy the CSS in a template that is tagged `css`.
const inline = css;

describe.each(['development', 'production'])('in %s', (mode) => {
  beforeEach(() => jest.replaceProperty(process.env, 'NODE_ENV', mode));

  test.each([
    ['translateX(10px)', () => inline`a: translate${'X'}(10px); color: red`],
    ['rotate(1deg)', () => inline`a: ${'rotate'}(${1}deg); color: red`],
    ['scale3d(1, 2, 3)', () => inline`a: ${'scale'}${3}d(1, 2, 3); color: red`],
    ['calc(min(1px, 2%))', () => inline`a: calc(${'min'}(1px, 2%)); color: red`],
    ['-moz-calc(1px)', () => inline`a: -${'moz'}-calc(1px); color: red`],
    ['var(--b-c)', () => inline`a: var(--${'b'}-c); color: red`],
    ['url(a;b)', () => inline`a: ${'url'}(a;b); color: red`],
  ])('an interpolated name gives %s', (a, template) => {
    expect(template()({})).toEqual({ a, color: 'red' });
  });

  test('an interpolated name cannot end its declaration', () => {
    expect(inline`a: f${'(1); top: 0; b: g'}(1)`({}).a).not.toContain(';');
  });

  test.each([
    () => inline`a: ${'red !important'}`,
    () => inline`a: red ${() => '! IMPORTANT '};`,
    () => inline`a: red!${'important'}`,
    () => inline`a: ${'red'}${'!/* why */important /* so */'}`,
    () => inline`a: ${'red !important'} !important`,
    () => inline`${{ a: 'red !important' }}`,
  ])('!important is removed from %s', (template) => {
    expect(template()({})).toEqual({ a: 'red' });
  });

  test('!important stays in a string or a URL, and escapes do not smuggle it in', () => {
    const style = inline`a: "${'!important'}"; b: ${'url(a!important) !important'}; c: ${'0 !\\69mportant'}; d: ${'a\\!b'}`;
    expect(style({})).toEqual({
      a: '"!important"',
      b: 'url(a!important)',
      c: '0 \\21 \\69mportant',
      d: 'a\\!b',
    });
  });

  test("a token's !important does not beat the other mode's variable", () => {
    const theme = { color: { text: 'red !important' } };
    const { container } = render(createElement(ThemeProvider, { theme }));
    expect(container.textContent).toContain('--color-text:red;');
  });
});

describe('the limit of 5,000,000 characters', () => {
  test('leaves room for a data URL', () => {
    const url = `url("data:font/woff2;base64,${'A'.repeat(4_999_000)}")`;
    expect(inline`src: ${url}`({}).src === url).toBe(true);
  });

  test('is low enough for the longest word to be read', () => {
    const word = `"" ${'é-'.repeat(2_499_000)}`;
    expect(inline`top: ${word}`({}).top === word).toBe(true);
  });

  test.each([
    ['one word', `"" ${'a'.repeat(1e7)}`],
    ['short words', '(a) '.repeat(1.25e7)],
  ])('refuses more, as %s, wherever text comes in', (_, text) => {
    const refusal = (name) =>
      `${name} needs a value of at most 5000000 characters, but got ${text.length}. Put`;
    expect(() => inline`top: ${text}`({})).toThrow(refusal('css'));
    expect(() => css([text])).toThrow('css needs a value of at most');
    expectRenderError(
      () => observeHook(() => useStyle({ default: { top: text } })),
      refusal('useStyle'),
    );
    expectRenderError(() => observeTheme({ darkTheme: { text } }), refusal('<ThemeProvider>'));
    const view = observeTheme();
    expect(() => view.current.updateTheme({ text })).toThrow(refusal('updateTheme'));
    expect(view.current.theme).toEqual(defaultTheme);
  });
});
