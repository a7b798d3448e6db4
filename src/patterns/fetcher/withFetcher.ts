'use client';
import { assertFunction, misuse } from '../../core/errors/misuse.js';
import { resolve } from '../../core/values/resolve.js';
import type { Enhancer, FromProps, NoInference } from '../../core/types/enhancer.js';
import { hookLink } from '../../core/forms/withHook.js';
import { checkOptions } from './checkFetcher.js';
import type { FetchContext, FetcherOptions, FetcherValue } from './types.js';
import type { Mountable, Read, Spelled, UntilRead } from './checkTypes.js';
import { useFetcher } from './useFetcher.js';

export interface WithFetcherOptions<Needs, Data, Args extends unknown[] = []> extends Omit<
  FetcherOptions<Data, Args>,
  'initialData'
> {
  /** Default: `null`. */
  initialData?: FromProps<Needs, Data | null | undefined>;
}

type Send<Needs, Data, Args extends unknown[]> = (
  props: Needs,
  context: FetchContext,
  ...args: Args
) => Data | PromiseLike<Data>;

type OfData = 'optimistic' | 'isEqual';

/** `send` decides `Data`, but may be checked after functions that are declared with their own. */
type GivenOptions<Needs, Data, Args extends unknown[], OnMount = boolean> = Omit<
  WithFetcherOptions<Needs, NoInference<Data>, Args>,
  OfData
> &
  Pick<FetcherOptions<Data, Args>, OfData> &
  Mountable<OnMount, Args>;

export type FetcherInjected<Name extends string, Data, Args extends unknown[] = []> = {
  [K in `${Name}Fetcher`]: FetcherValue<Data, Args>;
} & { [K in `fetch${Capitalize<Name>}`]: FetcherValue<Data, Args>['fetch'] };

/**
 * For the name `users`, injects `usersFetcher` and `fetchUsers`. `options` may be a function of
 * the props. The HOC form of {@link useFetcher}.
 */
export function withFetcher<
  Needs,
  Data,
  Name extends string,
  Args extends unknown[] = [],
  OnMount extends boolean = boolean,
  Keys extends PropertyKey = never,
  Sent = unknown,
>(
  name: Name,
  send: Send<Needs, Data, Args> | Read<Sent>,
  options?:
    | GivenOptions<Needs, Data, NoInference<Args>, OnMount>
    | ((
        props: Needs,
      ) => GivenOptions<Needs, Data, NoInference<Args>, OnMount> &
        Spelled<Keys, NoInference<Needs>>)
    | UntilRead<Sent, Data>,
): Enhancer<Needs, FetcherInjected<Name, Data, Args>>;
export function withFetcher<Needs, Data, Name extends string, Args extends unknown[] = []>(
  name: Name,
  send: Send<Needs, Data, Args>,
  options?: FromProps<Needs, GivenOptions<Needs, Data, NoInference<Args>>>,
): Enhancer<Needs, FetcherInjected<Name, Data, Args>> {
  if (process.env.NODE_ENV !== 'production') {
    const example = "withFetcher('users', (props, { signal }) => fetchJson(url, { signal }))";
    if (typeof name !== 'string' || !name) {
      throw misuse('withFetcher', 'a name for its props', name, `Write ${example}.`);
    }
    assertFunction('withFetcher', send, example);
    if (typeof options !== 'function') checkOptions('withFetcher', options);
  }
  const fetcherName = `${name}Fetcher`;
  const fetchName = `fetch${name.charAt(0).toUpperCase()}${name.slice(1)}`;

  return hookLink(
    'withFetcher',
    function useInjected(props) {
      const current = resolve<WithFetcherOptions<Needs, Data, Args> | undefined>(options, props);
      if (process.env.NODE_ENV !== 'production') checkOptions('withFetcher', current);
      const fetcher = useFetcher<Data, Args>((...args) => send(props as Needs, ...args), {
        ...current,
        initialData: () => resolve<Data | null | undefined>(current?.initialData, props),
      });
      return { [fetcherName]: fetcher, [fetchName]: fetcher.fetch };
    },
    name,
    send,
    options,
  );
}
