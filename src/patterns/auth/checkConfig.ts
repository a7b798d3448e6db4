import { assertFunction, misuse } from '../../core/errors/misuse.js';
import { originOf } from './origins.js';
import type { AuthConfig } from './types.js';

/** Refuses a path too: it would look like a limit, and be none. */
const isOrigin = (text: unknown): boolean =>
  typeof text === 'string' && /^[^/]+\/\/[^/*?#]+\/?$/.test(text) && !!originOf(text);

export function checkConfig(config: Partial<AuthConfig<unknown, never>> | undefined): void {
  assertFunction('createAuth', config?.getUser, 'createAuth({ getUser: () => fetchJson(url) })');
  for (const key of ['signIn', 'signOut', 'refresh', 'getToken'] as const) {
    if (config?.[key] !== undefined) assertFunction('createAuth', config[key], `${key}: () => ...`);
  }
  const { origins = [] } = config ?? {};
  const wrong = Array.isArray(origins) ? origins.filter((each) => !isOrigin(each)) : [origins];
  if (wrong.length) {
    const cure = "Write origins: ['https://api.example.com'], with no path or wildcard.";
    throw misuse('createAuth', 'origins to be an array of origins', wrong[0], cure);
  }
}
