import { misuse } from '../../core/misuse.js';
import { asError } from './state.js';
import type { AuthOptions } from './types.js';

/** Runs in production too: a rule that was ignored would let everyone in. */
export function checkRules(name: string, rules: AuthOptions<never>): void {
  const refuse = (needs: string, got: unknown): never => {
    throw misuse(name, needs, got, "Write { role: 'admin' } or { allow: (user) => ... }.");
  };
  if (typeof rules !== 'object' || !rules || Array.isArray(rules)) refuse('options', rules);
  const { role, allow } = rules;
  if ('roles' in rules) refuse('role, not roles', rules.roles);
  if (role !== undefined && typeof role !== 'string') refuse('role to be a string', role);
  if (allow !== undefined && typeof allow !== 'function') refuse('allow to be a function', allow);
}

interface Verdict {
  allowed: boolean;
  /** What kept `allow` from answering. */
  error?: Error;
}

export function judge<User>(user: User | null, { role, allow }: AuthOptions<User>): Verdict {
  if (!user) return { allowed: false };
  // Not `roles.includes`: a lone string would find "admin" in "not-admin".
  const roles = ([] as unknown[]).concat((user as { roles?: unknown }).roles);
  if (role !== undefined && !roles.includes(role)) return { allowed: false };
  try {
    const answer: unknown = !allow || allow(user);
    if (!(answer as Partial<Promise<unknown>> | undefined)?.then) return { allowed: !!answer };
    Promise.resolve(answer).catch(() => {});
    throw new TypeError('enfold: allow returned a promise. It must answer at once.');
  } catch (thrown) {
    return { allowed: false, error: asError(thrown) };
  }
}
