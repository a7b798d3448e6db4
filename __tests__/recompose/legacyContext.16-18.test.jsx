import { render } from '@testing-library/react';
import { getContext, pure, withContext } from 'enfold';
import PropTypes from 'prop-types';
import { Component } from 'react';
import { takeLogs } from '../support/console.js';

const types = { user: PropTypes.string };
const Ours = withContext(types, ({ user }) => ({ user }))(({ children }) => children);
const OurReader = getContext(types)(({ user }) => user);

class ByHand extends Component {
  static childContextTypes = { ...types, router: PropTypes.any };
  getChildContext() {
    return this.props.values;
  }
  render() {
    return this.props.children;
  }
}

class ReaderByHand extends Component {
  static contextTypes = types;
  render() {
    return this.context.user;
  }
}

function textsOf(app) {
  const view = render(app('a'));
  const first = view.container.textContent;
  view.rerender(app('b'));
  // React 18.3 warns of the two classes above, and must of nothing else.
  expect(takeLogs().filter((log) => !/^Warning: \w*ByHand uses/.test(log))).toEqual([]);
  return [first, view.container.textContent];
}

test('withContext reaches a hand-written consumer', () => {
  const app = (user) => (
    <Ours user={user}>
      <ReaderByHand />
    </Ours>
  );
  expect(textsOf(app)).toEqual(['a', 'b']);
});

test('a hand-written provider reaches getContext, also when the element stays the same', () => {
  const reader = <OurReader />;
  expect(textsOf((user) => <ByHand values={{ user }}>{reader}</ByHand>)).toEqual(['a', 'b']);
});

test('the nearest provider wins, of whichever kind', () => {
  const app = (user) => (
    <Ours user="outer">
      <ByHand values={{ user }}>
        <OurReader />
        <Ours user="inner">
          <OurReader />
          <ReaderByHand />
        </Ours>
      </ByHand>
    </Ours>
  );
  expect(textsOf(app)).toEqual(['ainnerinner', 'binnerinner']);
});

test('a hand-written provider of other keys, behind pure, holds no change back', () => {
  const Page = pure(() => (
    <ByHand values={{ router: 1 }}>
      <OurReader />
    </ByHand>
  ));
  const app = (user) => (
    <Ours user={user}>
      <Page />
    </Ours>
  );
  expect(textsOf(app)).toEqual(['a', 'b']);
});

test('React still checks the types of the values', () => {
  render(
    <Ours user={1}>
      <OurReader />
    </Ours>,
  );
  expect(takeLogs()).toEqual([
    expect.stringContaining('Failed child context type'),
    expect.stringContaining('Failed context type'),
  ]);
});
