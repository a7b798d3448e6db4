import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { compileFunction } from 'node:vm';
import { transformSync } from '@swc/core';
import { fireEvent, render } from '@testing-library/react';
import * as enfold from 'enfold';
import * as emotion from 'enfold/emotion';
import * as mui from 'enfold/mui';
import React from 'react';

const at = (...parts) => path.join(__dirname, '..', ...parts);
const read = (file) => readFileSync(at(file), 'utf8');
const pages = readdirSync(at('docs'), { recursive: true })
  .filter((file) => file.endsWith('.md'))
  .map((file) => path.join('docs', file));
const api = pages
  .filter((file) => file.startsWith(path.join('docs', 'api')))
  .map(read)
  .join('\n');

test('every exported value has an entry', () => {
  const headings = api.match(/^#+ .*/gm).join();
  const names = Object.keys({ ...enfold, ...emotion, ...mui });
  expect(names.filter((name) => !headings.includes(`\`${name}\``))).toEqual([]);
});

test('every exported type is named', () => {
  const lists = [...read('src/index.ts').matchAll(/export type \{([^}]+)\}/g)];
  const names = lists.flatMap(([, list]) => list.match(/\w+/g));
  expect(names).toContain('Enhancer');
  expect(names.filter((name) => !new RegExp(`\`${name}[\`<]`).test(api))).toEqual([]);
});

test.each(['README.md', ...pages])('the links in %s lead to files', (page) => {
  const targets = [...read(page).matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)].map(([, to]) => to);
  expect(targets.filter((to) => !existsSync(at(path.dirname(page), to)))).toEqual([]);
});

test("the README's three forms behave alike", () => {
  const [, example] = /```jsx\nimport .*\n([^]+?)```/.exec(read('README.md'));
  const { code } = transformSync(example, {
    jsc: { parser: { syntax: 'ecmascript', jsx: true }, target: 'es2022' },
  });
  const scope = { ...enfold, React };
  const run = compileFunction(`${code}; return [AsHook, AsHoc, AsRenderProp]`, Object.keys(scope));
  for (const Form of run(...Object.values(scope))) {
    const button = render(<Form />).container.firstChild;
    expect(button.textContent).toBe('Off');
    fireEvent.click(button);
    expect(button.textContent).toBe('On');
  }
});
