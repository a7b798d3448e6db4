/** @jest-environment node */
import { getContext, withContext } from 'enfold';
import PropTypes from 'prop-types';
import { Component } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';

const types = { user: PropTypes.string };

class Exclaim extends Component {
  static contextTypes = types;
  static childContextTypes = types;
  getChildContext() {
    return { user: `${this.context.user}!` };
  }
  render() {
    return this.props.children;
  }
}

test('on the server, a value goes to a hand-written class and comes back from it', () => {
  const Reader = getContext(types)(({ user }) => user);
  const Page = withContext(types, () => ({ user: 'a' }))(Exclaim);
  expect(renderToStaticMarkup(<Page children={<Reader />} />)).toBe('a!');
});
