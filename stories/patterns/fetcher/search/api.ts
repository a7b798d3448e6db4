// A sample server that lives in the page. An app would call `fetchJson(url, { signal })`.
import { delay } from '../../../frame/delay';
import type { User } from '../api';

const PEOPLE: User[] = [
  { name: 'Alex Example', job: 'Product designer' },
  { name: 'Bo Sample', job: 'Illustrator' },
  { name: 'Cam Placeholder', job: 'Design lead' },
  { name: 'Dee Demo', job: 'Site reliability' },
  { name: 'Eli Mock', job: 'Databases' },
];

export type Search = (query: string, signal: AbortSignal) => Promise<User[]>;

export async function findPeople(query: string, signal: AbortSignal): Promise<User[]> {
  await delay(300, signal);
  const wanted = query.toLowerCase();
  return PEOPLE.filter(({ name, job }) => `${name} ${job}`.toLowerCase().includes(wanted));
}
