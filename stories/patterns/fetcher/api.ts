// A sample server that lives in the page. An app would call `fetchJson(url, { signal })`.
import { HttpError } from 'enfold';
import { delay } from '../../frame/delay';

export const TEAMS = ['Design', 'Platform', 'Research', 'Archive'] as const;
export type Team = (typeof TEAMS)[number];

export interface User {
  name: string;
  job: string;
}

const USERS: Partial<Record<Team, User[]>> = {
  Design: [
    { name: 'Alex Example', job: 'Product designer' },
    { name: 'Bo Sample', job: 'Illustrator' },
    { name: 'Cam Placeholder', job: 'Design lead' },
  ],
  Platform: [
    { name: 'Dee Demo', job: 'Site reliability' },
    { name: 'Eli Mock', job: 'Databases' },
    { name: 'Fran Fixture', job: 'Build tools' },
  ],
  Research: [],
};

export async function getUsers(team: Team, latency: number, signal: AbortSignal): Promise<User[]> {
  await delay(latency, signal);
  const users = USERS[team];
  if (users) return users;
  throw new HttpError({ status: 503, statusText: 'Service Unavailable', headers: new Headers() });
}
