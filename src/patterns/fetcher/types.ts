export interface FetchContext {
  /** Aborted by a newer request, `abort`, `setData` and unmounting. */
  signal: AbortSignal;
}

export type FetchFunction<Data, Args extends unknown[] = []> = (
  context: FetchContext,
  ...args: Args
) => Data | PromiseLike<Data>;

/** Milliseconds. 0, `false`, `null` and `undefined` stop polling. */
type Interval = number | false | null | undefined;

export interface FetcherOptions<Data> {
  /** Fetch once mounted; `loading` is then true from the first render. Default: `false`. */
  fetchOnMount?: boolean;
  /** Fetch on mount and whenever one of these values changes, by `Object.is`. */
  watch?: readonly unknown[];
  /** `false` holds back every automatic fetch. Default: `true`. */
  enabled?: boolean;
  /** The pause between the end of one request and the start of the next. Default: no polling. */
  pollInterval?: Interval | ((data: Data | null) => Interval);
  /** How many times to try again, or whether to after failure number `attempt`. Default: `0`. */
  retry?: number | ((error: Error, attempt: number) => boolean);
  /** Default: `false`. */
  refetchOnFocus?: boolean;
  /** Default: `false`. */
  refetchOnReconnect?: boolean;
  /** A function is called once. Default: `null`. */
  initialData?: Data | null | (() => Data | null | undefined);
  onSuccess?: (data: Data) => void;
  /** Called once for a request, after its last attempt. An abort is no error. */
  onError?: (error: Error) => void;
}

export interface FetcherValue<Data, Args extends unknown[] = []> {
  /** The last data that arrived. It stays through later requests and failures. */
  data: Data | null;
  error: Error | null;
  /** Whether a request is under way, polls and the pauses between retries included. */
  loading: boolean;
  /** Starts a request. Resolves its data, or `undefined` if it failed or was aborted. */
  fetch: (...args: Args) => Promise<Data | undefined>;
  abort: () => void;
  /** Takes a value or an updater. Aborts the request under way, and clears `error`. */
  setData: (next: Data | null | ((current: Data | null) => Data | null)) => void;
}
