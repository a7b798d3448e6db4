import { assertFunction, misuse } from '../../core/errors/misuse.js';
import type { Watched } from './watch.js';

const isAmount = (value: unknown): boolean => typeof value === 'number' && value >= 0;
const isDuration = (value: unknown): boolean => value === false || isAmount(value);
const isBoolean = (value: unknown): boolean => typeof value === 'boolean';
const isFunction = (value: unknown): boolean => typeof value === 'function';

type Rule = [accepts: (value: unknown) => boolean, needs: string, example: string];

const POLL_INTERVAL: Rule = [
  isDuration,
  'a number of milliseconds, or a function that returns one',
  '5000, or false to stop',
];

const RULES: Record<string, Rule> = {
  watch: [Array.isArray, 'an array', '[id]'],
  debounce: [isDuration, 'a number of milliseconds', '300'],
  timeout: [isDuration, 'a number of milliseconds', '10000'],
  retry: [(value) => isFunction(value) || isAmount(value), 'a count or a function', '3'],
  refetchOnFocus: [
    (value) => isBoolean(value) || isAmount(value),
    'true, false or a number of milliseconds',
    'true, or 5000 for at most one request in 5 s',
  ],
  trustInitialData: [isBoolean, 'true or false', 'true'],
  keepData: [isBoolean, 'true or false', 'false'],
  isEqual: [isFunction, 'a function', '(old, next) => old.version === next.version'],
  overlap: [
    (value) => value === 'latest' || value === 'queue' || value === 'all',
    "'latest', 'queue' or 'all'",
    "'queue'",
  ],
  optimistic: [isFunction, 'a function', '(list, item) => [...list, item]'],
};

function check(
  name: string,
  option: string,
  value: unknown,
  [accepts, needs, example]: Rule,
): void {
  if (value == null || accepts(value)) return;
  throw misuse(name, `${option} to be ${needs}`, value, `Write ${option}: ${example}.`);
}

export function checkInterval(name: string, interval: unknown): void {
  check(name, 'pollInterval', interval, POLL_INTERVAL);
}

export function checkOptions(name: string, options: unknown = {}): void {
  if (typeof options !== 'object' || !options || Array.isArray(options)) {
    throw misuse(name, 'an object of options', options, 'Write { watch: [id] }, for example.');
  }
  const given = options as Record<string, unknown>;
  for (const [option, rule] of Object.entries(RULES)) check(name, option, given[option], rule);
  const { pollInterval, onSuccess, onError } = given;
  if (!isFunction(pollInterval)) checkInterval(name, pollInterval);
  if (onSuccess != null) assertFunction(name, onSuccess, 'onSuccess: (data) => ...');
  if (onError != null) assertFunction(name, onError, 'onError: (error) => ...');
}

const MAX_RESTLESS_RENDERS = 25;

/** The records of a `watch` that has changed with every render so far. */
const restless = /* @__PURE__ */ new WeakSet<Watched>();

/** Each change renders again, so a value that is never the same twice would fetch without end. */
export function checkWatchRests(last: Watched | undefined, next: Watched): void {
  if (last && (!restless.has(last) || last.changes === next.changes)) return;
  restless.add(next);
  if (next.changes < MAX_RESTLESS_RENDERS) return;
  throw misuse(
    'useFetcher',
    'watch to hold values that do not change with every render',
    next.values.find((value, index) => !Object.is(value, last?.values[index])),
    'Watch what it is made from, or keep it in state or useMemo.',
  );
}
