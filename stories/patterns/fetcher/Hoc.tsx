import { withFetcher } from 'enfold';
import { getUsers } from './api';
import { UserList, type Props } from './view';

const withUsers = withFetcher(
  'users',
  ({ team, latency }: Props, { signal }) =>
    getUsers(team, latency, signal),
  ({ team, retry }) => ({ watch: [team], retry }),
);

export const Users = withUsers(UserList);
