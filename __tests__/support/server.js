import { once } from 'node:events';
import { createServer } from 'node:http';

const running = [];
afterEach(() => Promise.all(running.splice(0).map((stop) => stop())));

/**
 * Starts a real HTTP server on loopback, which stops when the test ends. Each request becomes an
 * exchange: `{ method, path, headers, body, response, reply(status, body, headers), closed }`.
 * Answer it in `handle`, or take it from `next()` and answer whenever the test likes.
 */
export async function startServer(handle) {
  const exchanges = [];
  let taken = 0;

  const server = createServer((request, response) => {
    const chunks = [];
    request.on('data', (chunk) => chunks.push(chunk));
    request.on('end', () => {
      const exchange = {
        method: request.method,
        path: request.url,
        headers: request.headers,
        body: Buffer.concat(chunks).toString(),
        response,
        /** Resolves whether the connection closed before the reply was complete. */
        closed: once(response, 'close').then(() => !response.writableEnded),
        /** Sends text and bytes as they are, and anything else as JSON. */
        reply(status, body = '', headers = {}) {
          const isRaw = typeof body === 'string' || Buffer.isBuffer(body);
          const type = isRaw ? {} : { 'content-type': 'application/json' };
          response.writeHead(status, { ...type, ...headers });
          response.end(isRaw ? body : JSON.stringify(body));
        },
      };
      exchanges.push(exchange);
      server.emit('exchange');
      handle?.(exchange);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  running.push(() => {
    server.closeAllConnections();
    return new Promise((resolve) => server.close(resolve));
  });

  return {
    url: `http://127.0.0.1:${server.address().port}`,
    exchanges,
    /** The oldest exchange that has not been taken yet, once it has arrived. */
    async next() {
      const index = taken++;
      while (!exchanges[index]) await once(server, 'exchange');
      return exchanges[index];
    },
  };
}
