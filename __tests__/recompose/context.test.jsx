import { render } from '@testing-library/react';
import { compose, getContext, pure, withContext } from 'enfold';
import PropTypes from 'prop-types';
import { MODES, observeEnhancer } from '../support/forms.jsx';

const provide = (...keys) =>
  withContext(Object.fromEntries(keys.map((key) => [key, PropTypes.any])), (props) => props.values);
const Provider = provide('user', 'locale')(({ children }) => children);
const readUser = getContext({ user: PropTypes.any });
const User = readUser(({ user }) => `${user}`);

describe.each(MODES)('%s', (_, Root) => {
  test('a value and its changes get through pure, and through other providers', () => {
    const Page = pure(() => (
      <Provider values={{ locale: 'en' }}>
        <User />
      </Provider>
    ));
    const Other = provide('other')(User);
    const Aside = pure(() => <Other />);
    const app = (user) => (
      <Provider values={{ user }}>
        <Page /> <Aside />
      </Provider>
    );
    const view = render(app('a'), { wrapper: Root });
    expect(view.container.textContent).toBe('a a');
    for (const user of ['b', undefined, NaN]) {
      view.rerender(app(user));
      expect(view.container.textContent).toBe(`${user} ${user}`);
    }
  });

  test('the nearest provider wins, for its subtree alone', () => {
    const { container } = render(
      <>
        <Provider values={{ user: 'outer' }}>
          <Provider values={{ user: 'inner' }}>
            <User />
          </Provider>{' '}
          <User />
        </Provider>{' '}
        <User />
      </>,
      { wrapper: Root },
    );
    expect(container.textContent).toBe('inner outer undefined');
  });
});

test('behind pure, a reader renders again for its own keys only', () => {
  const Blocked = compose(provide('user', 'locale'), (Base) => () => <Base />, pure, readUser);
  const view = observeEnhancer(Blocked, { props: { values: { user: 'a', locale: 'en' } } });
  view.rerender({ values: { user: 'a', locale: 'fr' } });
  expect(view.seen).toHaveLength(1);
});

test('a second copy of the package reads the same context', () => {
  const React = require('react');
  let copy;
  jest.isolateModules(() => {
    jest.doMock('react', () => React);
    copy = require('enfold');
  });
  expect(copy.getContext).not.toBe(getContext);
  const Reader = copy.getContext({ user: PropTypes.any })(({ user }) => user);
  const Page = pure(() => <Reader />);
  const app = (user) => (
    <Provider values={{ user }}>
      <Page />
    </Provider>
  );
  const view = render(app('a'));
  view.rerender(app('b'));
  expect(view.container.textContent).toBe('b');
});
