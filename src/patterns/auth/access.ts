import { asError } from '../../core/errors/asError.js';
import { misuse, refusal } from '../../core/errors/misuse.js';
import { isThenable } from '../../core/values/isThenable.js';
import type { AuthOptions } from './types.js';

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

/**
 * Whether `user` meets the rules. Throws if `allow` cannot say. A mistaken rule denies, for
 * production has no {@link checkRules}, and to ignore it would let everyone in.
 */
function meets<User>(user: User, rules: AuthOptions<User>): boolean {
  const { role, allow = () => true } = rules;
  // On a lone string, `includes` would find "admin" in "not-admin".
  const { roles } = user as { roles?: unknown };
  const hasRole = Array.isArray(roles) ? roles.includes(role) : !!roles && roles === role;
  if ('roles' in rules || (role !== undefined && !hasRole)) return false;
  const answer: unknown = allow(user);
  if (!isThenable(answer)) return !!answer;
  // Its rejection would be reported as unhandled, beside the error that says what is wrong.
  answer.then(null, () => {});
  if (process.env.NODE_ENV !== 'production') {
    throw new TypeError('enfold: allow returned a promise. It must answer at once.');
  }
  throw refusal('allow');
}

export function judge<User>(
  user: User | null,
  rules: AuthOptions<User>,
): { allowed: boolean; error?: Error } {
  try {
    return { allowed: !!user && meets(user, rules) };
  } catch (thrown) {
    return { allowed: false, error: asError(thrown) };
  }
}
