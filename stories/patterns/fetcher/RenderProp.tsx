import { Fetcher } from 'enfold';
import { getUsers } from './api';
import { UserList, type Props } from './view';

export const Users = ({ team, latency, retry }: Props) => (
  <Fetcher
    fetch={({ signal }) => getUsers(team, latency, signal)}
    watch={[team]}
    retry={retry}
  >
    {(usersFetcher) => <UserList usersFetcher={usersFetcher} />}
  </Fetcher>
);
