import { statusIn } from '../../core/http/statusIn.js';

/** The fields in which HTTP clients describe a failure. */
interface Failure {
  name?: unknown;
  message?: unknown;
  code?: unknown;
  status?: unknown;
  statusCode?: unknown;
  response?: Failure;
  cause?: Failure;
  networkError?: Failure;
}

/** How `fetch` words it in each engine and polyfill, and axios and superagent in a browser. */
const NETWORK_MESSAGE =
  /^(failed to fetch|fetch failed|load failed|terminated$|network ?(error|request|timeout)|the (network|internet) connection|request has been terminated)/i;

/** Node's codes for a connection that failed, which most clients pass on, and Firebase's. */
const NETWORK_CODE =
  /^(E(CONN|NET|HOST|NOTFOUND|AI_AGAIN|PIPE|(SOCKET)?TIMEDOUT)|ERR_NETWORK|auth\/network)/;

/** What was thrown, then what it wraps. The depth is limited, for causes can form a circle. */
function layersOf(thrown: unknown, depth = 4): Failure[] {
  if (!thrown || depth === 0) return [];
  const failure = thrown as Failure;
  return [failure, ...layersOf(failure.networkError ?? failure.cause, depth - 1)];
}

/** The HTTP status of a failure or a reply, wherever its client keeps it. */
export function statusOf(thrown: unknown): number | undefined {
  for (const failure of layersOf(thrown)) {
    const found = statusIn(failure.response ?? {}) ?? statusIn(failure);
    if (found !== undefined) return found;
  }
  return undefined;
}

const isNetworkError = ({ name, message, code }: Failure): boolean =>
  name === 'TimeoutError' ||
  NETWORK_MESSAGE.test(String(message)) ||
  NETWORK_CODE.test(String(code));

/** Whether a request failed for want of a network or a working server, rather than being refused. */
export function isOutage(thrown: unknown): boolean {
  const status = statusOf(thrown);
  if (status === undefined) return layersOf(thrown).some(isNetworkError);
  // With no reply, XMLHttpRequest has the status 0, and AngularJS makes that -1.
  return status <= 0 || (status >= 500 && status <= 599);
}
