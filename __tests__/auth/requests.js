import { Readable } from 'node:stream';

const post = (body, more) => ({ method: 'POST', body, duplex: 'half', ...more });
const CHUNKS = Array.from({ length: 40 }, (_, index) => `${index}`.padEnd(5000, '.'));
async function* chunks() {
  for (const chunk of CHUNKS) yield Buffer.from(chunk);
}
const referred = (url) => ({ referrer: `${url}/from?a=1`, referrerPolicy: 'origin' });

class Options {
  get method() {
    return 'DELETE';
  }
}

/** Ways to call `fetch`. Each gives its arguments, and perhaps what the caller does right after. */
export const REQUESTS = {
  'a Node stream': (url) => ({ args: [url, post(Readable.from(chunks()))] }),
  'an async generator': (url) => ({ args: [url, post(chunks())] }),
  'an async iterable': (url) => ({ args: [url, post({ [Symbol.asyncIterator]: chunks })] }),
  'a Request with a Node stream': (url) => ({
    args: [new Request(url, post(Readable.from(chunks())))],
  }),
  'a Request with a referrer': (url) => ({ args: [new Request(url, referred(url))] }),
  'a Request whose referrer the options reset': (url) => ({
    args: [new Request(url, referred(url)), { cache: 'no-store' }],
  }),
  'a Request as the options': (url) => ({
    args: [url, new Request(url, post('payload', { headers: { 'x-note': 'kept' } }))],
  }),
  'a used Request with a new body': (url) => {
    const request = new Request(url, post('old'));
    request.text();
    return { args: [request, { body: 'new' }] };
  },
  'options with getters': (url) => ({ args: [url, new Options()] }),
  'options of null': (url) => ({ args: [url, null] }),
  'options that are undefined': (url) => ({
    args: [new Request(url, post('payload')), { method: undefined, body: undefined }],
  }),
  'options that are reused': (url) => {
    const init = post('first', { headers: { 'x-note': 'first' } });
    return { args: [url, init], after: () => Object.assign(init, post('second'), { headers: {} }) };
  },
  'a URL that is reused': (url) => {
    const reused = new URL(url);
    return { args: [reused], after: () => reused.searchParams.set('page', '2') };
  },
  'parameters that are reused': (url) => {
    const body = new URLSearchParams('a=1&a=2');
    return { args: [url, post(body)], after: () => body.set('a', '3') };
  },
  'a form that is reused': (url) => {
    const body = new FormData();
    body.set('file', new Blob(['payload'], { type: 'text/csv' }), 'rows.csv');
    return { args: [url, post(body)], after: () => body.delete('file') };
  },
  ...Object.fromEntries(
    Object.entries({
      'a Buffer': (bytes) => bytes.subarray(1),
      'a DataView': (bytes) => new DataView(bytes.buffer, 1, 3),
      'an ArrayBuffer': (bytes) => bytes.buffer,
    }).map(([name, bodyOf]) => [
      `${name} that is reused`,
      (url) => {
        const bytes = Buffer.alloc(6, 'abcdef');
        return { args: [url, post(bodyOf(bytes))], after: () => bytes.fill('z') };
      },
    ]),
  ),
};

/** Makes one of {@link REQUESTS} with `send`. */
export function makeRequest(send, describe, url) {
  const { args, after } = describe(url);
  const result = send(...args);
  after?.();
  return result;
}

/** What a server saw of a request, without what is ours to add or differs each time. */
export function asSeen({ method, path, headers: { authorization, accept, ...headers }, body }) {
  return JSON.stringify({ method, path, body, headers: Object.entries(headers).sort() }).replace(
    /formdata-undici-\d+/g,
    'boundary',
  );
}
