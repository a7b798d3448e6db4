/** @jest-environment node */
import { createAuth, fetchJson } from 'enfold';
import { startServer } from '../support/server.js';
import { asSeen, makeRequest, REQUESTS } from './requests.js';

/** A store whose first token is refused. */
function createExpired(url) {
  let token = 'old';
  return createAuth({
    getUser: () => ({ id: 1 }),
    getToken: async () => token,
    refresh: () => (token = 'new'),
    origins: [url],
  });
}

const answer = ({ headers, reply }) => reply(headers.authorization === 'Bearer old' ? 401 : 204);

test.each(Object.entries(REQUESTS))(
  '%s is sent and replayed as fetch sends it',
  async (_title, request) => {
    const { url, exchanges } = await startServer(answer);
    const auth = createExpired(url);
    await makeRequest(fetch, request, url);
    expect((await makeRequest(auth.fetch, request, url)).status).toBe(204);
    const [expected, ...attempts] = exchanges.map(asSeen);
    expect(attempts).toEqual([expected, expected]);
  },
);

test('a Request keeps its referrer through fetchJson and auth.fetch together', async () => {
  const { url, exchanges } = await startServer(answer);
  await fetchJson(new Request(url, { referrer: `${url}/from` }), {
    fetch: createExpired(url).fetch,
  });
  expect(exchanges.map(({ headers }) => headers.referer)).toEqual([`${url}/from`, `${url}/from`]);
});

test.each([
  ['the options', (url, dispatcher) => [url, { dispatcher }]],
  ['a Request', (url, dispatcher) => [new Request(url, { dispatcher })]],
  [
    'the options of a stream',
    (url, dispatcher) => [
      url,
      { dispatcher, method: 'POST', body: new Blob(['1']).stream(), duplex: 'half' },
    ],
  ],
])("Node's dispatcher in %s is used", async (_title, argumentsFor) => {
  const { url } = await startServer(answer);
  const dispatcher = {
    dispatch() {
      throw new Error('Dispatched');
    },
  };
  await expect(createExpired(url).fetch(...argumentsFor(url, dispatcher))).rejects.toMatchObject({
    cause: { message: 'Dispatched' },
  });
});
