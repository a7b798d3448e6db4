import type { FetcherValue } from 'enfold';
import { useState } from 'react';
import type { ComponentType } from 'react';
import { Card, Notice, Spinner } from '../../../frame/parts';
import type { User } from '../api';
import { PersonList } from '../view';
import { findPeople } from './api';
import type { Search } from './api';

export interface Args {
  debounce: number;
}

export interface Props extends Args {
  query: string;
  search: Search;
}

export function People({ peopleFetcher }: { peopleFetcher: FetcherValue<User[]> }) {
  const { data, loading } = peopleFetcher;
  if (loading) return <Spinner label="Searching" />;
  if (!data) return <Notice icon="users" title="Type a name or a job" />;
  if (!data.length) return <Notice icon="users" title="Nobody matches" />;
  return <PersonList users={data} />;
}

/** Holds the query, and lists what the server was asked. */
export function SearchBox({ Results, ...args }: Args & { Results: ComponentType<Props> }) {
  const [query, setQuery] = useState('');
  const [sent, setSent] = useState<string[]>([]);
  const search: Search = (text, signal) => {
    setSent((earlier) => [...earlier, text]);
    return findPeople(text, signal);
  };
  return (
    <Card title="People" aside={<span className="pill">Sample data</span>}>
      <input
        className="input"
        type="search"
        aria-label="Search"
        placeholder="design"
        value={query}
        onChange={({ target }) => setQuery(target.value)}
      />
      <Results query={query.trim()} search={search} {...args} />
      <small style={{ overflowWrap: 'anywhere' }}>Requests: {sent.join(', ') || 'none'}</small>
    </Card>
  );
}
