import { render } from '@testing-library/react';
import { compose, fromRenderProps, History, State, Toggle, toHook, toRenderProps } from 'enfold';
import { mapProps, useHistory, withHistory, withHook, withState, withToggle } from 'enfold';
import { expectRenderError } from '../support/console.js';
import { observeEnhancer, observeHook } from '../support/forms.jsx';

const withCount = withState('count', 'setCount', 0);
const Button = () => null;

test.each([
  [() => withCount(undefined), /withState needs a component to wrap, but got undefined.*import/],
  [() => withToggle(undefined), /withToggle needs a component to wrap, but got undefined/],
  [() => withToggle({})(null), /withToggle needs a component to wrap, but got null/],
  [() => withToggle(<Button />), /withToggle .* got the element <Button \/>.*component itself/],
  [() => withToggle(true), /withToggle needs a component to wrap, but got true/],
  [
    () => compose(withCount, undefined),
    /compose needs a function as argument 2, but got undefined/,
  ],
  [() => compose([withCount]), /compose needs a function as argument 1, but got an array/],
  [() => withState(0), /withState needs two prop names, but got 0/],
  [() => withHook({}), /withHook needs a function, but got an object/],
  [() => toHook(), /toHook needs a function, but got undefined/],
  [() => toRenderProps('a'), /toRenderProps needs a function, but got "a"/],
  [() => fromRenderProps(undefined, () => ({})), /fromRenderProps needs a component/],
  [() => fromRenderProps(Toggle), /fromRenderProps needs a function/],
  [() => withHistory({}, { limit: -1 }), /withHistory needs a `limit` .* got -1.*Infinity/],
  [() => withHistory({}, { groupWithin: '1s' }), /withHistory needs a `groupWithin` .* got "1s"/],
])('a bad argument throws at once: %s', (misuse, message) => {
  expect(misuse).toThrow(message);
});

const Dropping = toRenderProps(mapProps(() => ({})));

test.each([
  [() => render(<State initial={0} />), /<State> needs a function as its children .* undefined/],
  [() => render(<History initial={0}>text</History>), /<History> needs a function .* got "text"/],
  [() => render(<Toggle render="text" />), /<Toggle> needs a function/],
  [() => render(<Dropping>{() => null}</Dropping>), /toRenderProps.* needs a function.*mapProps/],
  [() => render(<History limit={1.5} render={Button} />), /<History> needs a `limit` .* got 1.5/],
  [() => observeHook(() => useHistory(0, { limit: -1 })), /useHistory needs a `limit` .* got -1/],
  [() => observeHook(() => useHistory(0, { limit: NaN })), /useHistory needs a `limit` .* got NaN/],
  [() => observeHook(() => useHistory(0)).current.go('back'), /go needs a number, but got "back"/],
  [() => observeEnhancer(withHistory('text')), /withHistory needs entries that are objects.*name/],
  [() => observeEnhancer(withHistory({ index: 1 })), /withHistory .* got "index".*name/],
])('bad props throw while rendering: %s', (misuse, message) => {
  expectRenderError(misuse, message);
});
