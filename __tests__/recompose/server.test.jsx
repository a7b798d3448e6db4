/** @jest-environment node */
import * as enfold from 'enfold';
import PropTypes from 'prop-types';
import { renderToStaticMarkup } from 'react-dom/server';
import { sampleEnhancers } from './support/samples.js';

const { compose, componentFromStream, getContext, pure, withContext } = enfold;

test('every enhancer renders on the server', () => {
  const { renderComponent, renderNothing, onlyUpdateForPropTypes, ...links } =
    sampleEnhancers(enfold);
  const Base = Object.assign(({ title, added }) => `${title} ${added}`, { propTypes: {} });
  const Page = compose(...Object.values(links), onlyUpdateForPropTypes)(Base);
  expect(renderToStaticMarkup(<Page title="a" />)).toBe('a 1');
});

test('context reaches its reader', () => {
  const types = { user: PropTypes.string };
  const Page = compose(
    withContext(types, () => ({ user: 'a' })),
    pure,
    getContext(types),
  )(({ user }) => user);
  expect(renderToStaticMarkup(<Page />)).toBe('a');
});

test("a stream's first node is in the markup, and its subscription ends", async () => {
  const unsubscribe = jest.fn();
  const Title = componentFromStream((props$) => ({
    subscribe(observer) {
      props$.subscribe({ next: ({ text }) => observer.next(<h1>{text}</h1>) });
      return { unsubscribe };
    },
  }));
  expect(renderToStaticMarkup(<Title text="a" />)).toBe('<h1>a</h1>');
  await null;
  expect(unsubscribe).toHaveBeenCalledTimes(1);
});
