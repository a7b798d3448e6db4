import type { FetcherValue } from 'enfold';
import { useState } from 'react';
import type { ComponentType } from 'react';
import { Icon } from '../../frame/Icon';
import { Card, Choice, Notice, Person, Spinner } from '../../frame/parts';
import { TEAMS } from './api';
import type { Team, User } from './api';

export interface Args {
  latency: number;
  retry: number;
}

export interface Props extends Args {
  team: Team;
}

export function PersonList({ users }: { users: User[] }) {
  return (
    <ul className="list" style={{ minHeight: 172 }}>
      {users.map(({ name, job }) => (
        <li key={name}>
          <Person name={name} detail={job} />
        </li>
      ))}
    </ul>
  );
}

export function UserList({ usersFetcher }: { usersFetcher: FetcherValue<User[]> }) {
  const { data, error, loading, fetch } = usersFetcher;
  if (loading) return <Spinner label="Loading users" />;
  if (error) {
    return (
      <Notice bad icon="alert" title={error.message}>
        <button className="button" onClick={() => fetch()}>
          <Icon name="refresh" /> Try again
        </button>
      </Notice>
    );
  }
  if (!data?.length) return <Notice icon="users" title="Nobody is in this team yet" />;
  return <PersonList users={data} />;
}

/** Picks the team whose `Users` are shown. */
export function Directory({ Users, ...args }: Args & { Users: ComponentType<Props> }) {
  const [team, setTeam] = useState<Team>('Design');
  return (
    <Card title="Directory" aside={<span className="pill">Sample data</span>}>
      <Choice label="Team" options={TEAMS} value={team} onChange={setTeam} />
      <Users team={team} {...args} />
    </Card>
  );
}
