'use client';
import { useRef, useState } from 'react';

/**
 * A function that keeps its identity and calls the `handler` of the latest render, as a method of
 * a class sees the latest `this.props`. It may be called while rendering.
 */
export function useHandler<Args extends unknown[], Result>(
  handler: (...args: Args) => Result,
): (...args: Args) => Result {
  const latest = useRef(handler);
  // Not in an effect: a child that calls the handler as it renders must see this render's values.
  latest.current = handler;

  const [stable] = useState(() => (...args: Args): Result => {
    const { current } = latest;
    return current(...args);
  });
  return stable;
}
