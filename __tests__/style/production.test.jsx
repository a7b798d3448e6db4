// Most checks of arguments are for development. What protects a page must not be among them.
import { render } from '@testing-library/react';
import { css, styleHoc, ThemeProvider } from 'enfold';
import { expectRenderError } from '../support/console.js';
import { observeTheme } from '../theme/support.jsx';

beforeEach(() => jest.replaceProperty(process.env, 'NODE_ENV', 'production'));

test('css keeps text in its value, and refuses text as a mixin and a selector', () => {
  expect(css(['top:', ''], '0;left:0')({})).toEqual({ top: '0\\3b left:0' });
  expect(() => css(['', ';'], 'left:0')({})).toThrow('css was misused');
  expect(() => css(['&:hover { top: 0 }'])).toThrow('css was misused');
});

test('variant props stay off a tag', () => {
  const Bold = styleHoc({ wide: { top: 0 } })('b');
  expect(render(<Bold wide />).container.innerHTML).toBe('<b style="top: 0px;"></b>');
});

test('a cyclic theme and a wrong mode are refused', () => {
  const theme = {};
  theme.self = theme;
  expectRenderError(() => render(<ThemeProvider theme={theme} />), '<ThemeProvider> was misused');
  expect(() => observeTheme().current.setMode('night')).toThrow('setMode was misused');
});
