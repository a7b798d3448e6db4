import { readFileSync } from 'node:fs';
import path from 'node:path';
import { compileFunction } from 'node:vm';
import { transformSync } from '@swc/core';
import { fireEvent, render } from '@testing-library/react';
import * as enfold from 'enfold';
import React from 'react';

const page = readFileSync(path.join(__dirname, '../../docs/migration.md'), 'utf8');
const examples = [...page.matchAll(/```jsx\n(.+?)```/gs)].map(([, code]) => code);

const SearchView = ({ query, onChange, matches }) => (
  <input value={query} onChange={onChange} title={matches.join()} />
);

test('the three stages of the move to hooks behave alike', () => {
  const scope = { ...enfold, React, useState: React.useState, SearchView };
  const titles = examples.map((example) => {
    const { code } = transformSync(example, {
      jsc: { parser: { syntax: 'ecmascript', jsx: true }, target: 'es2022' },
    });
    const Search = compileFunction(
      `${code}; return Search`,
      Object.keys(scope),
    )(...Object.values(scope));
    const input = render(<Search items={['ab', 'b', 'ca']} />).container.firstChild;
    fireEvent.change(input, { target: { value: 'a' } });
    return input.title;
  });
  expect(titles).toEqual(['ab,ca', 'ab,ca', 'ab,ca']);
});
