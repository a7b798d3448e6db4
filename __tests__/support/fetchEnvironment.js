// jsdom with Node's real fetch. Use it by starting a test file with the docblock
// `@jest-environment ./__tests__/support/fetchEnvironment.js`.
const { TestEnvironment } = require('jest-environment-jsdom');

// Node's fetch refuses jsdom's signals and bodies, so these come from Node as well.
const FROM_NODE = [
  ...['fetch', 'Request', 'Response', 'Headers', 'AbortController', 'AbortSignal'],
  ...['FormData', 'Blob', 'URL', 'URLSearchParams', 'ReadableStream'],
  ...['TextDecoder', 'TextEncoder', 'BroadcastChannel', 'structuredClone'],
];

module.exports = class FetchEnvironment extends TestEnvironment {
  async setup() {
    await super.setup();
    for (const name of FROM_NODE) this.global[name] = globalThis[name];
    /** Moves the page to `url`, for a test that needs its server to be the page's origin. */
    this.global.setPageUrl = (url) => {
      this.dom.reconfigure({ url });
      // jsdom keeps the old `baseURI` until a navigation clears it.
      this.global.history.replaceState(null, '');
    };
  }
};
