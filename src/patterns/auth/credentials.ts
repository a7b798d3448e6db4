import { isTrusted, originOf, pageOrigin } from './origins.js';

/** How a request to one of our origins is sent. */
export interface Route {
  origin: string | undefined;
  /** The listed origins. */
  origins: readonly string[];
  /** Whether our credentials are a token; otherwise they are cookies. */
  usesToken: boolean;
  credentials: RequestCredentials | undefined;
  mode: RequestMode | undefined;
}

/**
 * The `credentials` for a request whose options name none. `include` makes CORS refuse servers that
 * allow every origin, after a redirect too, so it is used only where cookies may have to travel.
 */
export function defaultCredentials(
  request: Request | undefined,
  usesToken: boolean,
  origins: readonly string[],
): RequestCredentials | undefined {
  if (usesToken) return undefined;
  // A Request says `same-origin` when nobody chose.
  if (request?.credentials === 'omit' || request?.credentials === 'include') {
    return request.credentials;
  }
  return origins.length > 0 ? 'include' : 'same-origin';
}

/** Whether our credentials reached the server that gave `response`, through any redirects. */
export function wereCarried(response: Response, route: Route): 'yes' | 'maybe' | 'no' {
  const answeredBy = response.url ? originOf(response.url) : route.origin;
  const isPage = answeredBy === pageOrigin();
  // A reply from the page's own origin is `cors` only if a redirect took the request abroad.
  const stayedHome = isPage && response.type !== 'cors';

  if (!route.usesToken) {
    if (route.credentials === 'include') return isTrusted(answeredBy, route.origins) ? 'yes' : 'no';
    return route.credentials !== 'omit' && stayedHome ? 'yes' : 'no';
  }
  // `fetch` drops Authorization in this mode, and for good at a redirect to another origin.
  if (route.mode === 'no-cors' || answeredBy !== route.origin) return 'no';
  if (isPage) return stayedHome ? 'yes' : 'no';
  // On a listed origin every reply is `cors`, so a way through a third cannot be seen.
  return response.redirected && response.type === 'cors' ? 'maybe' : 'yes';
}
