// A base that React Compiler has compiled keeps what a function returned until the function changes.
import { compileFunction } from 'node:vm';
import { transformSync } from '@babel/core';
import { render } from '@testing-library/react';
import { withHandlers, withProps } from 'enfold';
import { createElement } from 'react';
import { c as _c } from 'react/compiler-runtime';

const { code } = transformSync(
  'function Price({ format }) { useDebugValue(); return createElement("b", null, format(5)); }',
  {
    configFile: false,
    filename: 'Price.js',
    plugins: [['react-compiler', { compilationMode: 'all' }]],
  },
);
const scope = { _c, createElement, useDebugValue() {} };
const body = `${code.replace(/^import .*/m, '')}; return Price`;
const Price = compileFunction(body, Object.keys(scope))(...Object.values(scope));
const format = (props) => (amount) => `${amount} ${props.unit}`;

test.each([
  ['a handler, whose identity is stable, is not called again', withHandlers({ format }), '5 EUR'],
  ['a function from withProps is', withProps((props) => ({ format: format(props) })), '5 USD'],
])('in a compiled base, %s', (_, enhance, text) => {
  const Enhanced = enhance(Price);
  const view = render(<Enhanced unit="EUR" />);
  view.rerender(<Enhanced unit="USD" />);
  expect(view.container.textContent).toBe(text);
});
