/** What was thrown, made truthy so that `if (error)` sees every failure. */
export const asError = (thrown: unknown): Error =>
  (thrown || new Error('The request failed.')) as Error;
