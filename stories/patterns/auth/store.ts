// A sample server that lives in the page. An app would call its own API in these functions.
import { createAuth } from 'enfold';
import { delay } from '../../frame/delay';

export interface User {
  id: string;
  name: string;
  roles: string[];
}

export const USERS: User[] = [
  { id: 'admin', name: 'Alex Example', roles: ['admin'] },
  { id: 'viewer', name: 'Bo Sample', roles: ['viewer'] },
];

export function createSampleAuth(session: string, latency: number) {
  const find = (name: string) => USERS.find(({ id }) => id === name);
  return createAuth({
    getUser: () => delay(latency).then(() => find(session)),
    async signIn(name: string, password: string) {
      await delay(latency);
      const user = find(name);
      if (!user || password !== 'enfold') throw new Error('Wrong user name or password.');
      return user;
    },
    // Keeps the demos on a page apart. By default, signing out reaches every tab.
    channel: false,
  });
}
