// What the wrappers of enfold's main entry do beyond recompose's, before and after.
import { mount, ours } from '../recompose/support/worlds.js';
import { migrate } from './support/migrate.js';
import { load } from './support/run.js';

const BEFORE = `import React from 'react';
import { compose, pure, withProps, withState } from 'enfold';
import { Input } from './app';

export default compose(withProps(() => ({ list: [] })), withState('a', 'setA', 0), pure)(Input);`;

const versions = [
  ['before', BEFORE],
  ['after', migrate(BEFORE, 'Field.jsx').text],
];

test.each(versions)('%s, a ref reaches the base', (_, source) => {
  const Input = ours.React.forwardRef((props, ref) => ours.h('input', { ref }));
  const ref = ours.React.createRef();
  const { container } = mount(ours, load(ours, source, { './app': { Input } }).default, { ref });
  expect(ref.current).toBe(container.firstChild);
});

test.each(versions)('%s, no ref is no prop', (_, source) => {
  const Input = jest.fn(() => null);
  mount(ours, load(ours, source, { './app': { Input } }).default, {});
  expect(Object.keys(Input.mock.calls[0][0]).sort()).toEqual(['a', 'list', 'setA']);
});

test('a chain is left if its WrappedComponent may be read', () => {
  const { text, findings } = migrate(BEFORE, 'Field.jsx', { readsWrappedComponent: true });
  expect([text, findings[0].reason]).toEqual([BEFORE, 'wrapped-component']);
});

test('after, no enhancer is left', () => {
  expect(versions[1][1]).not.toMatch(/compose|withProps|withState|pure\b/);
});
