/** @jest-environment node */
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { Provider } from 'react-redux';
import { legacy_createStore as createStore } from 'redux';

const folder = path.join(__dirname, '../../recipes');
const store = createStore(() => ({ count: 4 }));
const show = (name) => (props) => <p>{props[name]}</p>;
const element = (Component, props) => <Component {...props} />;

/** For each recipe: an element made from its exports, some of its HTML, and its oldest React. */
const CASES = {
  'adaptive-polling': [({ JobStatus }) => <JobStatus url="/job" />, 'Checking the job'],
  'document-theme': [({ DocumentTheme }) => <DocumentTheme lang="en" icons={{}} />, /^$/],
  'error-boundary': [(r) => element(r.withErrorBoundary()(show('a')), { a: 'safe' }), '>safe<'],
  'hoc-from-scratch': [
    (r) => element(r.neverUpdateByHand(r.overridePropsByHand({ a: 'fixed' })(show('a')))),
    '>fixed<',
  ],
  'lazy-component': [(r) => element(r.lazyComponent({ a: null }), { view: 'a' }), '<progress'],
  'non-optimal-states': [({ UserList }) => <UserList url="/users" />, '<progress'],
  'parent-width': [({ FixedFooter }) => <FixedFooter />, 'position:fixed'],
  preconfigured: [({ HelpLink }) => <HelpLink />, '<a href="/help"'],
  'redux-counter': [({ Counter }) => element(Provider, { store, children: <Counter /> }), '>4<'],
  socket: [({ Socket }) => <Socket url="/socket" render={show('status')} />, '>connecting<'],
  'submit-button': [({ SubmitButton }) => <SubmitButton>Save</SubmitButton>, '>Save<'],
  'themed-button': [({ ThemedButton }) => <ThemedButton />, 'background-color:#2563eb'],
  'with-common': [
    ({ withCommon }) => {
      const { StaticRouter } = require('react-router');
      const Page = withCommon('Cart', ({ count }) => ({ count }))(show('count'));
      const children = element(StaticRouter, { location: '/', children: <Page /> });
      return element(Provider, { store, children });
    },
    '>4<',
    18,
  ],
  'with-contexts': [({ Price }) => <Price amount={2} />, '$2.00'],
  'with-query': [
    ({ Query }) => {
      const { QueryClient, QueryClientProvider } = require('@tanstack/react-query');
      const query = { queryKey: ['a'], queryFn: jest.fn(), children: show('status') };
      return element(QueryClientProvider, {
        client: new QueryClient(),
        children: <Query {...query} />,
      });
    },
    '>pending<',
    18,
  ],
  'with-tracker': [
    ({ withTracker }) => {
      const outside = { ...store, getInitialState: () => ({ count: 0 }) };
      return element(withTracker(outside, (state) => state)(show('count')));
    },
    REACT_MAJOR >= 18 ? '>0<' : '>4<',
  ],
};

test('every recipe has a case here, a test file of its own and a row in the docs', () => {
  const names = Object.keys(CASES);
  expect(readdirSync(folder)).toEqual(names.map((name) => `${name}.tsx`));
  const tested = readdirSync(__dirname).map((file) => file.split('.')[0]);
  expect(tested).toEqual(expect.arrayContaining(names));
  const docs = readFileSync(path.join(folder, '../docs/recipes.md'), 'utf8');
  expect(docs.match(/(?<=\(\.\.\/recipes\/)[\w-]+/g)).toEqual(names);
});

test.each(Object.entries(CASES).filter(([, [, , since = 16]]) => since <= REACT_MAJOR))(
  '%s renders with no window and no warning',
  (name, [create, html]) => {
    const page = create(require(path.join(folder, `${name}.tsx`)));
    expect(renderToString(<StrictMode>{page}</StrictMode>)).toMatch(html);
  },
);
