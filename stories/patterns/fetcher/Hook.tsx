import { useFetcher } from 'enfold';
import { getUsers } from './api';
import { UserList, type Props } from './view';

export function Users({ team, latency, retry }: Props) {
  const usersFetcher = useFetcher(
    ({ signal }) => getUsers(team, latency, signal),
    { watch: [team], retry },
  );

  return <UserList usersFetcher={usersFetcher} />;
}
