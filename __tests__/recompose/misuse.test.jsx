import { render } from '@testing-library/react';
import * as enfold from 'enfold';
import { expectRenderError, takeLogs } from '../support/console.js';
import { observeEnhancer } from '../support/forms.jsx';
import { sampleEnhancers } from './support/samples.js';

const any = () => null;
const samples = sampleEnhancers(enfold);
const NEED_NO_BASE = ['branch', 'renderComponent', 'renderNothing', 'hoistStatics'];

test.each(Object.keys(samples).filter((name) => !NEED_NO_BASE.includes(name)))(
  '%s reports an undefined base',
  (name) => expect(() => samples[name](undefined)).toThrow(`${name} needs a component to wrap`),
);

test('branch reports an undefined base once it would render it', () => {
  const Broken = enfold.branch(any, enfold.renderNothing)(undefined);
  expectRenderError(() => render(<Broken />), 'branch needs a component to wrap');
});

test.each(['setStatic', 'setPropTypes', 'setDisplayName'])(
  '%s reports what it cannot change',
  (name) => {
    expect(() => enfold[name]('a')(undefined)).toThrow(`${name} needs a component to change`);
    expect(() => enfold[name]('a')('div')).toThrow('got "div"');
  },
);

test.each([
  ['mapProps', [{}], 'a function'],
  ['withPropsOnChange', ['id', any], 'an array'],
  ['withPropsOnChange', [['id']], 'a function'],
  ['renameProp', ['a'], 'the name of a prop'],
  ['renameProps', [['a']], 'an object'],
  ['flattenProp', [], 'the name of a prop'],
  ['withReducer', ['a', any], 'the name of a prop'],
  ['withReducer', ['a', 'b', {}], 'a function'],
  ['branch', [true, any], 'a function'],
  ['branch', [any], 'a function'],
  ['renderComponent', [<p />], 'a component'],
  ['shouldUpdate', [false], 'a function'],
  ['onlyUpdateForKeys', ['id'], 'an array'],
  ['withContext', [any], 'an object'],
  ['withContext', [{}, {}], 'a function'],
  ['getContext', [['id']], 'an object'],
  ['lifecycle', [any], 'an object'],
  ['createSink', [], 'a function'],
  ['componentFromProp', [], 'the name of a prop'],
  ['nest', ['div', undefined], 'a component'],
  ['hoistStatics', [], 'a function'],
  ['componentFromStream', [], 'a function'],
  ['mapPropsStream', [], 'a function'],
  ['setObservableConfig', [], 'an object'],
])('%s(...%p) needs %s', (name, args, needs) => {
  expect(() => enfold[name](...args)).toThrow(`enfold: ${name} needs ${needs}`);
});

test('a handler with one arrow too few is named', () => {
  const view = observeEnhancer(enfold.withHandlers({ save: () => 'done' }));
  expect(view.current.save).toThrow(/withHandlers needs a function.*save: \(props\) =>/);
});

test('componentFromProp names its missing prop', () => {
  const Box = enfold.componentFromProp('as');
  expectRenderError(() => render(<Box />), 'a component as the prop "as"');
});

test('withContext names a key that was not declared', () => {
  const enhance = enfold.withContext({}, () => ({ user: 1 }));
  expectRenderError(() => observeEnhancer(enhance), 'needs a declared key, but got "user"');
});

test('what recompose only warns of is still a warning', () => {
  enfold.lifecycle({ render: any });
  enfold.onlyUpdateForPropTypes(any);
  expect(takeLogs()).toEqual([
    expect.stringContaining('lifecycle got a render method'),
    expect.stringContaining('found no propTypes on any'),
  ]);
});
