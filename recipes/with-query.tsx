/**
 * TanStack Query's `useQuery` as a higher-order component and as a render prop.
 *
 * TanStack Query 5 needs React 18 or later.
 *
 * @example
 * withQuery('user', ({ id }: { id: number }) => ({
 *   queryKey: ['user', id],
 *   queryFn: ({ signal }) => fetchJson<User>(`/api/users/${id}`, { signal }),
 * }))(({ user }) => <h1>{user.data?.name}</h1>);
 */
'use client';
import { useQuery } from '@tanstack/react-query';
import type { DefaultError, QueryKey } from '@tanstack/react-query';
import type { UseQueryOptions, UseQueryResult } from '@tanstack/react-query';
import { withHook } from 'enfold';
import type { ReactNode } from 'react';

/**
 * Injects the query's result as the prop `name`. It stays one object, because TanStack Query
 * re-renders only for the fields that were read, and spreading would read them all.
 */
export function withQuery<
  Name extends string,
  Needs,
  Fetched,
  Data = Fetched,
  Key extends QueryKey = QueryKey,
>(name: Name, optionsFor: (props: Needs) => UseQueryOptions<Fetched, DefaultError, Data, Key>) {
  return withHook(function useInjected(props: Needs) {
    return { [name]: useQuery(optionsFor(props)) } as Record<Name, UseQueryResult<Data>>;
  });
}

/** Takes the options of `useQuery` as props, and passes its result to the function child. */
export function Query<Fetched, Data = Fetched, Key extends QueryKey = QueryKey>({
  children,
  ...options
}: UseQueryOptions<Fetched, DefaultError, Data, Key> & {
  children: (query: UseQueryResult<Data>) => ReactNode;
}) {
  return <>{children(useQuery(options))}</>;
}
