'use client';
import type { ReactElement } from 'react';
import { assertFunction } from '../../core/errors/misuse.js';
import { renderSlot } from '../../core/forms/renderSlot.js';
import type { Slot } from '../../core/forms/renderSlot.js';
import type { NoInference } from '../../core/types/enhancer.js';
import { checkOptions } from './checkFetcher.js';
import type { FetchFunction, FetcherOptions, FetcherValue } from './types.js';
import type { Mountable } from './checkTypes.js';
import { useFetcher } from './useFetcher.js';

export type FetcherProps<Data, Args extends unknown[] = []> = FetcherOptions<
  Data,
  NoInference<Args>
> & {
  fetch: FetchFunction<Data, Args>;
} & Slot<FetcherValue<Data, Args>>;

/** Shares a request's state with a function child. The render-prop form of {@link useFetcher}. */
export function Fetcher<Data, Args extends unknown[] = [], OnMount extends boolean = boolean>(
  props: FetcherProps<Data, Args> & Mountable<OnMount, NoInference<Args>>,
): ReactElement {
  if (process.env.NODE_ENV !== 'production') {
    assertFunction('<Fetcher>', props.fetch, 'fetch={({ signal }) => fetchJson(url, { signal })}');
    checkOptions('<Fetcher>', props);
  }
  return renderSlot('Fetcher', props, useFetcher<Data, Args>(props.fetch, props));
}
