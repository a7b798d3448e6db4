export { Fetcher } from './Fetcher.js';
export type { FetcherProps } from './Fetcher.js';
export { fetchJson } from './fetchJson.js';
export type { FetchJsonInit } from './fetchJson.js';
export { HttpError } from './HttpError.js';
export type { FetchContext, FetcherOptions, FetcherValue, FetchFunction } from './types.js';
export { useFetcher } from './useFetcher.js';
export { withFetcher } from './withFetcher.js';
export type { FetcherInjected, WithFetcherOptions } from './withFetcher.js';
