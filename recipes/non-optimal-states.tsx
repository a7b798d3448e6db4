/**
 * Shows a spinner, errors and empty results, so that the base holds only the happy path.
 */
'use client';
import { branch, compose, fetchJson, HttpError } from 'enfold';
import { renderComponent, withFetcher, withProps } from 'enfold';
import type { Enhancer } from 'enfold';
import type { ComponentType } from 'react';

export interface NonOptimalState<Props> {
  when: (props: Props) => unknown;
  /** Rendered in place of the base, with the same props. */
  render: ComponentType<Props>;
}

const Spinner = () => <progress aria-label="Loading" />;

/** Renders the spinner while `loading`, else the first state that applies, else the base. */
export function nonOptimalStates<Props extends { loading: boolean }>(
  states: NonOptimalState<Props>[],
) {
  const all = [{ when: (props: Props) => props.loading, render: Spinner }, ...states];
  const branches = all.map(({ when, render }) => branch(when, renderComponent<Props>(render)));
  return compose(...branches) as Enhancer<Props>;
}

export interface User {
  id: number;
  name: string;
}

const statusOf = (error: Error | null) => error instanceof HttpError && error.status;

const enhance = compose(
  withFetcher(
    'users',
    ({ url }: { url: string }, { signal }) => fetchJson<User[]>(url, { signal }),
    ({ url }) => ({ watch: [url] }),
  ),
  withProps(({ usersFetcher: { data, error, loading } }) => ({
    users: data ?? [],
    error,
    loading,
  })),
  nonOptimalStates([
    {
      when: ({ error }) => statusOf(error) === 401,
      render: () => <p role="alert">Sign in to see the users.</p>,
    },
    {
      when: ({ error }) => statusOf(error) === 403,
      render: () => <p role="alert">You are not allowed to see the users.</p>,
    },
    {
      when: ({ error }) => error,
      render: ({ fetchUsers }) => (
        <p role="alert">
          The users could not be loaded.{' '}
          <button type="button" onClick={() => fetchUsers()}>
            Try again
          </button>
        </p>
      ),
    },
    { when: ({ users }) => users.length === 0, render: () => <p role="status">No users yet.</p> },
  ]),
);

export const UserList = enhance(({ users }) => (
  <ul aria-label="Users">
    {users.map((user) => (
      <li key={user.id}>{user.name}</li>
    ))}
  </ul>
));
