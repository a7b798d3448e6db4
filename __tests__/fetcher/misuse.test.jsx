import { render } from '@testing-library/react';
import { Fetcher, useFetcher, withFetcher } from 'enfold';
import { expectRenderError } from '../support/console.js';
import { observeHook } from '../support/forms.jsx';
import { mountFetcher } from './support.jsx';

const send = () => 1;

describe.each([
  ['hook', 'useFetcher'],
  ['HOC', 'withFetcher'],
  ['render prop', '<Fetcher>'],
])('the %s', (form, name) => {
  test.each([
    [{ pollInterval: '5000' }, 'pollInterval to be a number .* but got "5000"'],
    [{ pollInterval: NaN }, 'pollInterval to be a number .* but got NaN'],
    [{ pollInterval: -1 }, 'pollInterval to be a number .* but got -1'],
    [{ pollInterval: true }, 'pollInterval to be a number .* but got true'],
    [{ watch: 7 }, 'watch to be an array, but got 7'],
    [{ retry: -1 }, 'retry to be a count or a function, but got -1'],
    [{ debounce: '300' }, 'debounce to be a number .* but got "300". Write debounce: 300'],
    [{ debounce: true }, 'debounce to be a number .* but got true'],
    [{ timeout: -1 }, 'timeout to be a number .* but got -1. Write timeout: 10000'],
    [{ timeout: NaN }, 'timeout to be a number .* but got NaN'],
    [{ keepData: 'no' }, 'keepData to be true or false, but got "no". Write keepData: false'],
    [{ trustInitialData: 1 }, 'trustInitialData to be true or false, but got 1. Write'],
    [{ isEqual: true }, 'isEqual to be a function, but got true. Write isEqual: '],
    [{ refetchOnFocus: '5s' }, 'refetchOnFocus to be true, false or a number .* got "5s". Write'],
    [{ overlap: 'serial' }, "overlap to be 'latest', 'queue' or 'all', but got \"serial\". Write"],
    [{ optimistic: [] }, 'optimistic to be a function, but got an array. Write optimistic: '],
    [{ onError: 'log' }, 'a function, but got "log". Write onError'],
  ])('refuses %p', (options, message) => {
    expectRenderError(() => mountFetcher(options, { form }), RegExp(`${name} needs ${message}`));
  });
});

test('an interval function that returns no number is refused', () => {
  expectRenderError(() => mountFetcher({ pollInterval: () => '1s' }), /pollInterval .* got "1s"/);
});

test('useFetcher refuses a URL for its function, and dependencies for its options', () => {
  expectRenderError(() => observeHook(() => useFetcher('/api')), 'useFetcher needs a function');
  expectRenderError(() => observeHook(() => useFetcher(send, [1])), 'Write { watch: [id] }');
});

test('<Fetcher> needs both of its functions', () => {
  expectRenderError(() => render(<Fetcher render={send} />), '<Fetcher> needs a function, but');
  expectRenderError(() => render(<Fetcher fetch={send} />), 'as its children or its render prop');
});

test('withFetcher checks its arguments and its base before anything renders', () => {
  expect(() => withFetcher(send)).toThrow('withFetcher needs a name for its props');
  expect(() => withFetcher('users', '/api')).toThrow('withFetcher needs a function');
  expect(() => withFetcher('users', send, { pollInterval: '1' })).toThrow('pollInterval');
  expect(() => withFetcher('users', send)(undefined)).toThrow('withFetcher needs a component');
});
