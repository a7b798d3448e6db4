// A server with no `window` and a browser, each with its own copy of React and of enfold.
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { JSDOM } from 'jsdom';
import * as ReactDOMServer from 'react-dom/server';

// With it, the scheduler of React 16 and 17 would keep the process alive.
delete globalThis.MessageChannel;

/** Streams `element` in the way of this version of React. `onShell` runs after the first chunk. */
export function renderToStream(element, onShell) {
  if (REACT_MAJOR < 18) return text(ReactDOMServer.renderToNodeStream(element));
  const body = new PassThrough();
  const stream = ReactDOMServer.renderToPipeableStream(element, {
    onError: (error) => body.destroy(error),
    onShellReady() {
      stream.pipe(body);
      onShell?.();
    },
  });
  return text(body);
}

const GLOBALS = ['window', 'document', 'navigator', 'localStorage', 'Event'];
let closePage;
afterEach(() => {
  closePage?.();
  closePage = undefined;
});

/** Loads `html` in a page that has the dark mode stored, and runs its scripts. */
export function openPage(html) {
  const { window } = new JSDOM(`<!doctype html><div id="root">${html}</div>`, {
    url: 'http://localhost',
    runScripts: 'dangerously',
    pretendToBeVisual: true,
    beforeParse: ({ localStorage }) => localStorage.setItem('mode', 'dark'),
  });
  for (const name of GLOBALS) {
    Object.defineProperty(globalThis, name, { value: window[name], configurable: true });
  }
  let testing, createApp;
  jest.isolateModules(() => {
    testing = require('@testing-library/react/pure');
    ({ createApp } = require('./App.jsx'));
  });
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  closePage = () => {
    testing.cleanup();
    window.close();
    for (const name of GLOBALS) delete globalThis[name];
  };
  const container = window.document.getElementById('root');
  const hydrate = (options) =>
    testing.act(async () => void testing.render(createApp(options), { container, hydrate: true }));
  return { ...testing, container, hydrate };
}
