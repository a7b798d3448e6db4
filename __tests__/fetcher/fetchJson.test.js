/** @jest-environment node */
import { gzipSync } from 'node:zlib';
import { fetchJson, HttpError } from 'enfold';
import { asSeen, makeRequest, REQUESTS } from '../auth/requests.js';
import { startServer } from '../support/server.js';

async function fetchReply(...reply) {
  const { url } = await startServer((exchange) => exchange.reply(...reply));
  return fetchJson(`${url}/items?key=secret`);
}
const failureOf = (...reply) => fetchReply(...reply).catch((error) => error);

const JSON_TEXT = '{"city":"Zürich"}';
const typed = (charset) => ({ 'content-type': `application/json; charset=${charset}` });

test.each([
  ['204', 204, ''],
  ['an empty 200', 200, ''],
  ['a lone line break', 201, '\r\n'],
])('%s is a success without data', async (_name, status, body) => {
  expect(await fetchReply(status, body)).toBeNull();
});

test.each([0, false, ''])('the JSON value %p arrives as it is', async (value) => {
  expect(await fetchReply(200, JSON.stringify(value))).toBe(value);
});

test.each([
  ['with no content type', JSON_TEXT, {}],
  ['labelled as HTML', JSON_TEXT, { 'content-type': 'text/html' }],
  ['compressed', gzipSync(JSON_TEXT), { 'content-encoding': 'gzip' }],
  ['after a byte-order mark', `\ufeff${JSON_TEXT}`, typed('UTF-8')],
  ['in UTF-8 that is labelled Latin-1', JSON_TEXT, typed('"ISO-8859-1"')],
])('it reads JSON %s', async (_name, body, headers) => {
  expect(await fetchReply(200, body, headers)).toEqual({ city: 'Zürich' });
});

test.each([
  ['\n<!doctype html><title>App</title>', 'HTML'],
  ['{"cut":', 'other text'],
  [Buffer.from(`\ufeff${JSON_TEXT}`, 'utf16le'), '.*not UTF-8'],
])('a success that is no JSON says what it was (%#), and hides the query', async (body, got) => {
  const { message } = await failureOf(200, body);
  expect(message).toMatch(RegExp(`fetchJson expected JSON from http://.*/items, but got ${got}`));
});

test('a 500 with a JSON body is an HttpError with status, headers and body', async () => {
  const error = await failureOf(500, { reason: 'disk full' }, { 'x-trace': 'abc' });
  expect(error).toBeInstanceOf(HttpError);
  expect(error).toMatchObject({ status: 500, body: { reason: 'disk full' } });
  expect(error.headers.get('x-trace')).toBe('abc');
  expect(String(error)).toBe('HttpError: HTTP 500 Internal Server Error');
});

test.each([
  [502, '<h1>Bad gateway</h1>', '<h1>Bad gateway</h1>'],
  [404, '', null],
  [304, '', null],
])('a %d keeps its status when the body is %p', async (status, sent, body) => {
  expect(await failureOf(status, sent)).toMatchObject({ status, body });
});

test('a failure whose body is cut short keeps its status', async () => {
  const { url } = await startServer(({ response }) => {
    response.writeHead(503, { 'content-length': 99 }).write('{', () => response.socket.end());
  });
  await expect(fetchJson(url)).rejects.toMatchObject({ status: 503, body: null });
});

test("it asks for JSON, and keeps the caller's headers, method and body", async () => {
  const { url, exchanges } = await startServer(({ reply }) => reply(204));
  await fetchJson(new URL(url), { method: 'PUT', body: '1', headers: [['x-one', '1']] });
  await fetchJson(new Request(url, { headers: { Accept: 'application/ld+json', 'x-two': '2' } }));
  expect(exchanges).toMatchObject([
    { method: 'PUT', body: '1', headers: { accept: 'application/json', 'x-one': '1' } },
    { method: 'GET', headers: { accept: 'application/ld+json', 'x-two': '2' } },
  ]);
});

test('it refuses a missing URL, and a body that would be sent as "[object Object]"', async () => {
  const { url, exchanges } = await startServer(({ reply }) => reply(204));
  await expect(fetchJson()).rejects.toThrow('fetchJson needs a URL, but got undefined');
  await expect(fetchJson(url, { method: 'POST', body: { a: 1 } })).rejects.toThrow(
    'Use JSON.stringify(body)',
  );
  expect(exchanges).toEqual([]);
});

test.each(Object.entries(REQUESTS))('%s is sent as fetch sends it', async (_title, request) => {
  const { url, exchanges } = await startServer(({ reply }) => reply(204));
  await makeRequest(fetch, request, url);
  await makeRequest(fetchJson, request, url);
  expect(asSeen(exchanges[1])).toBe(asSeen(exchanges[0]));
});

test('a redirect is followed with the body, unless the caller says otherwise', async () => {
  const { url } = await startServer(({ path, body, headers, reply }) =>
    path === '/new' ? reply(200, [body, headers.accept]) : reply(307, '', { location: '/new' }),
  );
  const request = new Request(url, { method: 'POST', body: 'payload' });
  expect(await fetchJson(request)).toEqual(['payload', 'application/json']);
  await expect(fetchJson(url, { redirect: 'manual' })).rejects.toMatchObject({ status: 307 });
});
