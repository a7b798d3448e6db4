export interface FetchContext {
  /** Aborted by `abort` and `timeout`. Unless `overlap` is set, also by a newer request, `setData` and unmounting. */
  signal: AbortSignal;
}

export type FetchFunction<Data, Args extends unknown[] = []> = (
  context: FetchContext,
  ...args: Args
) => Data | PromiseLike<Data>;

/** Milliseconds. 0, `false`, `null` and `undefined` turn the option off. */
type Duration = number | false | null | undefined;

/**
 * Admits a function such as `toast.error`, whose further parameters are optional and its own.
 * With two signatures it takes no part in typing the parameters of an inline function.
 */
interface NeedsOnly<First, Result> {
  (first: First): Result;
  <Same extends First>(first: Same): Result;
}

/**
 * A function of `First` and a call's arguments. TypeScript may check it before it has inferred
 * `Args`, which is `[]` until then, so `[]` must not refuse further parameters.
 */
type WithArgs<First, Args extends unknown[], Result = void> =
  ((first: First, ...args: Args extends [] ? never[] : Args) => Result) | NeedsOnly<First, Result>;

export interface FetcherOptions<Data, Args extends unknown[] = []> {
  /** Fetch once mounted; `loading` is then true from the first render. Default: `false`. */
  fetchOnMount?: boolean;
  /** Fetch on mount and whenever one of these changes. An inline object is compared by contents. */
  watch?: readonly unknown[];
  /** How long a change of `watch` waits for the next. `loading` is true meanwhile. Default: `0`. */
  debounce?: Duration;
  /** `false` holds back every automatic fetch. Default: `true`. */
  enabled?: boolean;
  /** The pause between the end of one request and the start of the next. Default: no polling. */
  pollInterval?: Duration | ((data: Data | null) => Duration);
  /** How many times to try again, or whether to after failure number `attempt`. Default: `0`. */
  retry?: number | ((error: Error, attempt: number) => boolean);
  /** How long one attempt may take before it fails with a `TimeoutError`. Default: no limit. */
  timeout?: Duration;
  /** A number is the least milliseconds between two such requests. Default: `false`. */
  refetchOnFocus?: boolean | number;
  /** Default: `false`. */
  refetchOnReconnect?: boolean;
  /** A function is called once. Default: `null`. */
  initialData?: Data | null | (() => Data | null | undefined);
  /** `true`: with `initialData`, the mount fetches nothing. Default: `false`. */
  trustInitialData?: boolean;
  /** `false`: `data` is `null` once `watch` changes or `enabled` turns false. Default: `true`. */
  keepData?: boolean;
  /** An equal reply keeps the old `data`. Not called while there is none. */
  isEqual?: (old: Data, next: Data) => boolean;
  /**
   * For writes: `'queue'` sends calls one after another and `'all'` at once, and neither a later
   * call nor unmounting aborts one. Default: `'latest'`, where both do.
   */
  overlap?: 'latest' | 'queue' | 'all';
  /** The data to show while a call of `fetch` is pending. Must be pure: it may run again. */
  optimistic?: WithArgs<Data | null, Args, Data | null>;
  /** Gets the call's arguments only with `optimistic`, or an `overlap` of `'queue'` or `'all'`. */
  onSuccess?: WithArgs<Data, Args>;
  /** Called after a request's last attempt, with arguments as `onSuccess`. An abort is no error. */
  onError?: WithArgs<Error, Args>;
}

export interface FetcherValue<Data, Args extends unknown[] = []> {
  /** The last data that arrived, with the `optimistic` changes of the pending calls. */
  data: Data | null;
  error: Error | null;
  /** Whether a request is under way, polls and the pauses between retries included. */
  loading: boolean;
  /** Whether the request under way is a poll, or a refetch on focus or reconnection. */
  refreshing: boolean;
  /** Starts a request. Resolves its data, or `undefined` if it failed or was aborted. */
  fetch: (...args: Args) => Promise<Data | undefined>;
  /** Stops every pending request, writes included. */
  abort: () => void;
  /** Takes a value or an updater. Aborts the request under way, but no write, and clears `error`. */
  setData: (next: Data | null | ((current: Data | null) => Data | null)) => void;
}
