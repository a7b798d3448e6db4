'use client';
import { isRecord } from '../../core/values/isRecord.js';
import { misuse } from '../../core/errors/misuse.js';
import { resolve } from '../../core/values/resolve.js';
import type { Enhancer, FromProps, Props } from '../../core/types/enhancer.js';
import { hookLink } from '../../core/forms/withHook.js';
import { checkOptions } from './checkOptions.js';
import { useHistoryBy } from './useHistory.js';
import type { HistoryOptions, HistoryValue } from './useHistory.js';

export type HistoryInjected<T> = T & Omit<HistoryValue<T, Partial<T>>, 'state'>;

type Change<T> = T extends readonly unknown[] ? T : Partial<T>;

function merge(next: unknown, current: unknown): unknown {
  const patch = resolve(next, current);
  // As with a class's `setState`, an updater may return nothing.
  const merges = isRecord(current) && (patch === undefined || isRecord(patch));
  return merges ? { ...current, ...(patch as Props) } : patch;
}

function spread({ state, ...rest }: HistoryValue<unknown>): Props {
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

/**
 * Injects the current entry's fields beside `pushHistory`, `undo` and the rest, and merges what is
 * pushed into the current entry. The HOC form of `useHistory`.
 */
export function withHistory<T, Needs, Name extends string>(
  initial: FromProps<Needs, T>,
  options: HistoryOptions & { name: Name },
): Enhancer<Needs, Record<Name, HistoryValue<T, Change<T>>>>;
export function withHistory<T extends object, Needs>(
  initial: FromProps<Needs, T>,
  options?: HistoryOptions & { name?: undefined },
): Enhancer<Needs, HistoryInjected<T>>;
export function withHistory(
  initial: unknown,
  options: HistoryOptions & { name?: string } = {},
): unknown {
  if (process.env.NODE_ENV !== 'production') checkOptions('withHistory', options);
  return hookLink('withHistory', function useInjected(props) {
    const history = useHistoryBy(merge, () => resolve(initial, props), options);
    return options.name ? { [options.name]: history } : spread(history);
  });
}
