/** The HTTP status that a reply or an error holds. Clients for Node call it `statusCode`. */
export const statusIn = (holder: { status?: unknown; statusCode?: unknown }): number | undefined =>
  [holder.status, holder.statusCode].find((code): code is number => typeof code === 'number');
