/** What tells a user from the next, unless the app says. OpenID has `sub`, and Firebase `uid`. */
export function idOf(user: unknown): unknown {
  const { id, sub, uid } = user as Record<string, unknown>;
  return id ?? sub ?? uid;
}
