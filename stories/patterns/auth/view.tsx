import { AuthProvider, useAuth } from 'enfold';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Card, Notice, Person, Spinner } from '../../frame/parts';
import { createSampleAuth, USERS } from './store';
import type { User } from './store';
import './auth.css';

export { SignIn } from './SignIn';

export interface Args {
  session: string;
  latency: number;
}

export const Checking = () => <Spinner label="Checking your session" />;

export const AdminsOnly = () => <Notice icon="lock" title="This panel is for admins" />;

export const AdminPanel = () => (
  <ul className="list" aria-label="Members">
    {USERS.map(({ id, name, roles }) => (
      <li key={id}>
        <Person name={name} detail={`${id}@example.com`} />
        <span className="pill">{roles.join()}</span>
      </li>
    ))}
  </ul>
);

function Account() {
  const { user, signOut } = useAuth<User>();
  if (!user) return null;
  return (
    <span className="row">
      <small>{user.name}</small>
      <button className="button" onClick={signOut}>
        Sign out
      </button>
    </span>
  );
}

export function App({ session, latency, children }: Args & { children: ReactNode }) {
  const [auth] = useState(() => createSampleAuth(session, latency));
  return (
    <AuthProvider auth={auth}>
      <Card title="Admin" aside={<Account />}>
        {children}
      </Card>
    </AuthProvider>
  );
}
