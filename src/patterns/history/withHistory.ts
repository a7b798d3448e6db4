'use client';
import { isRecord } from '../../core/values/isRecord.js';
import { misuse } from '../../core/errors/misuse.js';
import { resolve } from '../../core/values/resolve.js';
import type { Enhancer, FromProps, NoInference, Props } from '../../core/types/enhancer.js';
import { hookLink } from '../../core/forms/withHook.js';
import { checkOptions } from './checkOptions.js';
import type { HistoryValue } from './types.js';
import { useHistoryBy } from './useHistory.js';

export interface WithHistoryOptions<Needs, T> {
  /** The number of undos kept. Default: 1000. */
  limit?: FromProps<Needs, number | undefined>;
  /** Pushes less than this many milliseconds apart undo as one. Default: 0, so none do. */
  groupWithin?: FromProps<Needs, number | undefined>;
  /** A push of an entry that this finds equal does nothing. `next` is the entry after the merge. */
  isEqual?: (current: T, next: T, props: Needs) => boolean;
  /** Injects the hook's whole object as this one prop. */
  name?: string;
}

export type HistoryInjected<T> = T & Omit<HistoryValue<T, Partial<T>>, 'state' | 'group'>;

type Change<T> = T extends readonly unknown[] ? T : Partial<T>;

function merge(next: unknown, current: unknown): unknown {
  const patch = resolve(next, current);
  // As with a class's `setState`, an updater may return nothing.
  const merges = isRecord(current) && (patch === undefined || isRecord(patch));
  return merges ? { ...current, ...(patch as Props) } : patch;
}

/** Without `group`, which would hide a prop or a field of that name in code written before it. */
function spread({ state, group, ...rest }: HistoryValue<unknown>): Props {
  if (process.env.NODE_ENV !== 'production') {
    const cure = "Add the option { name: 'history' } to get one prop instead.";
    if (typeof state !== 'object' || !state || Array.isArray(state)) {
      throw misuse('withHistory', 'entries that are objects', state, cure);
    }
    const clash = Object.keys(state).find((key) => key in rest);
    if (clash) throw misuse('withHistory', 'fields named unlike its own props', clash, cure);
  }
  return { ...(state as Props), ...rest };
}

/** Checks what is known before there are props. */
function checkFixedOptions(options: WithHistoryOptions<unknown, unknown>): void {
  if (typeof options === 'function') {
    const cure = 'Make each option a function instead, as in { limit: (props) => props.undos }.';
    throw misuse('withHistory', 'an object of options', options, cure);
  }
  const fixed = (option: unknown): unknown => (typeof option === 'function' ? undefined : option);
  const { limit, groupWithin, isEqual } = options;
  checkOptions('withHistory', { limit: fixed(limit), groupWithin: fixed(groupWithin), isEqual });
}

/**
 * Injects the current entry's fields beside `pushHistory`, `undo` and the rest, and merges what is
 * pushed into the current entry. The HOC form of `useHistory`.
 */
export function withHistory<T, Needs, Name extends string>(
  initial: FromProps<Needs, T>,
  options: WithHistoryOptions<Needs, NoInference<T>> & { name: Name },
): Enhancer<Needs, Record<Name, HistoryValue<T, Change<T>>>>;
export function withHistory<T extends object, Needs>(
  initial: FromProps<Needs, T>,
  options?: WithHistoryOptions<Needs, NoInference<T>> & { name?: undefined },
): Enhancer<Needs, HistoryInjected<T>>;
// The first again: TypeScript 7 quotes only the last, and the one above would blame the entry.
export function withHistory<T, Needs, Name extends string>(
  initial: FromProps<Needs, T>,
  options: WithHistoryOptions<Needs, NoInference<T>> & { name: Name },
): Enhancer<Needs, Record<Name, HistoryValue<T, Change<T>>>>;
export function withHistory(
  initial: unknown,
  options: WithHistoryOptions<unknown, unknown> = {},
): unknown {
  if (process.env.NODE_ENV !== 'production') checkFixedOptions(options);
  const { limit, groupWithin, isEqual, name } = options;
  function useInjected(props: Props): Props {
    const current = {
      limit: resolve(limit, props),
      groupWithin: resolve(groupWithin, props),
      isEqual: isEqual && ((entry: unknown, next: unknown) => isEqual(entry, next, props)),
    };
    if (process.env.NODE_ENV !== 'production') checkOptions('withHistory', current);
    const history = useHistoryBy(merge, () => resolve(initial, props), current);
    return name ? { [name]: history } : spread(history);
  }
  return hookLink('withHistory', useInjected, name, initial);
}
