import PropTypes from 'prop-types';
import { sampleEnhancers } from './support/samples.js';

const { NODE_ENV } = process.env;
afterAll(() => Object.assign(process.env, { NODE_ENV }));

test('a class whose render is an arrow works under every enhancer in production', () => {
  jest.resetModules();
  process.env.NODE_ENV = 'production';
  const enfold = require('enfold');
  const { Component, createElement } = require('react');
  const ReactDOM = require('react-dom');
  class Panel extends Component {
    static propTypes = { id: PropTypes.any };
    render = () => `${this.props.title} ${this.props.added}`;
  }
  const { renderComponent, renderNothing, onlyUpdateForPropTypes, ...links } =
    sampleEnhancers(enfold);
  const Page = enfold.compose(...Object.values(links), onlyUpdateForPropTypes)(Panel);
  const container = document.createElement('div');
  const element = createElement(Page, { title: 'a' });
  if (REACT_MAJOR < 18) ReactDOM.render(element, container);
  else ReactDOM.flushSync(() => require('react-dom/client').createRoot(container).render(element));
  expect(Page.displayName).toBe('mapProps');
  expect(container.textContent).toBe('a 1');
});
