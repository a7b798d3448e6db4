/**
 * One enhancer for a snackbar, promises cancelled on unmount, a label, the router and the store.
 *
 * Render the result under a `SnackbarProvider`, a router and react-redux's `Provider`.
 * Written for React Router 7 and react-redux 9, which need React 18 or later.
 *
 * @example withCommon('Cart', (state: RootState) => ({ items: state.cart }))(Cart)
 */
'use client';
import { shallowEqual, withHook } from 'enfold';
import { useSnackbar } from 'notistack';
import * as React from 'react';
import { useCallback, useEffect, useInsertionEffect, useRef, useState } from 'react';
import { useDispatch, useSelector } from 'react-redux';
import { useLocation, useNavigate, useParams } from 'react-router';

// A hidden <Activity> cleans up ordinary effects, though its components live on.
const useUntilUnmount = 'Activity' in React ? useInsertionEffect : useEffect;

/**
 * Gives a function that runs a task. Unmounting aborts its signal, and it then never settles. So do
 * not await it in a form action or a transition: React holds all others until that has settled.
 */
export function useCancellable() {
  const [running] = useState(() => new Set<AbortController>());
  const mounted = useRef(true);
  useUntilUnmount(() => {
    mounted.current = true;
    return () => {
      mounted.current = false;
      // Later, because an insertion effect must not set state, and a signal's listeners may.
      running.forEach((controller) => queueMicrotask(() => controller.abort()));
      running.clear();
    };
  }, [running]);

  return useCallback(
    <Result,>(task: (signal: AbortSignal) => Promise<Result>) =>
      new Promise<Result>((resolve, reject) => {
        const controller = new AbortController();
        function settle<Outcome>(report: (outcome: Outcome) => void, outcome: Outcome) {
          const wasRunning = running.delete(controller);
          if (wasRunning && mounted.current) report(outcome);
        }
        running.add(controller);
        task(controller.signal).then(
          (result) => settle(resolve, result),
          (error: unknown) => settle(reject, error),
        );
      }),
    [running],
  );
}

function useCommon(label: string) {
  return {
    label,
    ...useSnackbar(),
    cancellable: useCancellable(),
    location: useLocation(),
    navigate: useNavigate(),
    params: useParams(),
    dispatch: useDispatch(),
  };
}

/** For a base that declares its props, as a class does. */
export type CommonProps = ReturnType<typeof useCommon>;

/** Injects {@link CommonProps}, and whatever `select` picks from the store. */
export function withCommon<State, Selected extends object = object>(
  label: string,
  select = (_state: State) => ({}) as Selected,
) {
  return withHook(function useInjected() {
    return { ...useCommon(label), ...useSelector(select, shallowEqual) };
  });
}
