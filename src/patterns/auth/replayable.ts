import { isRequest } from '../../core/http/requestOptions.js';
import { pageBase } from './origins.js';

/** A request as it was when it was made, to send later and more than once. */
export interface Replayable {
  send: (headers: Headers) => Promise<Response>;
  canReplay: boolean;
}

type Body = RequestInit['body'];

/** A web stream, a Node stream or an async generator: each can be read once. */
function isStream(body: Body): boolean {
  const readers = ['getReader', 'pipe', Symbol.asyncIterator];
  return !!body && typeof body === 'object' && readers.some((reader) => reader in body);
}

/** `fetch` takes a body as it is at the call. The caller is then free to change or reuse it. */
function copyOf(body: Body): Body {
  if (!body || typeof body !== 'object') return body;
  if (ArrayBuffer.isView(body)) {
    const { buffer, byteOffset, byteLength } = body;
    // A Buffer stays one, for node-fetch; but its own `slice` would not copy.
    const bytes = 'length' in body ? body : new Uint8Array(buffer, byteOffset, byteLength);
    return Uint8Array.prototype.slice.call(bytes);
  }
  if ('byteLength' in body) return body.slice(0);
  // A FormData or a URLSearchParams. React Native's own cannot be read.
  if ('append' in body && 'forEach' in body) {
    const copy: FormData = Reflect.construct(body.constructor, []);
    body.forEach((value, name) => copy.append(name, value));
    return copy;
  }
  return body;
}

/** Returns a function that gives `url`, still with this meaning once the page's own has changed. */
function pin(url: string): () => string {
  const base = pageBase();
  return () => (pageBase() === base ? url : new URL(url, base).href);
}

/** Firefox and the polyfills do not show a request's `body`. */
const hasBody = ({ body, method }: Request): boolean =>
  body !== null && method !== 'GET' && method !== 'HEAD';

function fromRequest(request: Request, options: RequestInit): Replayable {
  // Only a body is used up, and Node's `clone` forgets the request's dispatcher.
  const keep = (each: Request): Request => (options.body || !hasBody(each) ? each : each.clone());
  const kept = keep(request);
  return { canReplay: true, send: (headers) => fetch(keep(kept), { ...options, headers }) };
}

/** Inside a Request a stream can be cloned, and is still sent as it comes. */
function fromStream(input: RequestInfo | URL, options: RequestInit): Replayable {
  const request = new Request(input, options);
  // node-fetch keeps the Node stream, and stalls on a clone that nobody reads.
  if (!request.body?.getReader) {
    return { canReplay: false, send: (headers) => fetch(input, { ...options, headers }) };
  }
  const rest = { ...options, body: undefined };
  return { canReplay: true, send: (headers) => fetch(request.clone(), { ...rest, headers }) };
}

export function toReplayable(input: RequestInfo | URL, options: RequestInit): Replayable {
  if (isStream(options.body)) return fromStream(input, options);
  const copied = options.body ? { ...options, body: copyOf(options.body) } : options;
  if (isRequest(input)) return fromRequest(input, copied);
  const url = pin(String(input));
  return { canReplay: true, send: (headers) => fetch(url(), { ...copied, headers }) };
}
