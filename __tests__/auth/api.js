import { createAuth, fetchJson } from 'enfold';
import { startServer } from '../support/server.js';

/**
 * Starts an API with expiring tokens as the page's origin, and a client that keeps its token in a
 * variable. A function in `api.routes` takes over its path.
 */
export async function startApi(config) {
  let issued = 0;
  const api = { accepts: 'token0', token: 'token0', routes: {} };
  const server = await startServer((exchange) => {
    const { path, headers, body, reply } = exchange;
    if (api.routes[path]) api.routes[path](exchange);
    else if (path === '/refresh') reply(200, { token: (api.accepts = `token${++issued}`) });
    else if (headers.authorization !== `Bearer ${api.accepts}`) reply(401, { reason: 'expired' });
    else reply(200, path === '/me' ? { id: 1 } : { body });
  });
  globalThis.setPageUrl(server.url);

  const signOut = jest.fn(() => void (api.token = null));
  const auth = createAuth({
    getUser: () => fetchJson(`${server.url}/me`, { fetch: auth.fetch }),
    getToken: async () => api.token,
    refresh: async () => void (api.token = (await fetchJson(`${server.url}/refresh`)).token),
    signOut,
    channel: false,
    ...config,
  });

  return Object.assign(api, {
    url: server.url,
    auth,
    signOut,
    fetch: (path, init) => auth.fetch(server.url + path, init),
    expire: () => void (api.accepts = 'none'),
    requestsTo: (path) => server.exchanges.filter((exchange) => exchange.path === path),
    /** Resolves the next request for `path`, for the test to answer. */
    hold: (path) =>
      new Promise((resolve) => {
        api.routes[path] = (exchange) => {
          delete api.routes[path];
          resolve(exchange);
        };
      }),
  });
}

/** {@link startApi}, with the user loaded and the token expired since. */
export async function startExpired(config) {
  const api = await startApi(config);
  await api.auth.reload();
  api.expire();
  return api;
}
