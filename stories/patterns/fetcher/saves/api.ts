// A sample server that lives in the page. An app would call `fetchJson(url, { method, body })`.
import { HttpError } from 'enfold';
import { delay } from '../../../frame/delay';

export interface Task {
  title: string;
  done: boolean;
  /** Only ever set by an optimistic change. */
  saving?: boolean;
}

export const TASKS: Task[] = ['Write the notes', 'Approve the budget', 'Book a room'].map(
  (title) => ({ title, done: false }),
);

export const replace = (tasks: Task[], next: Task): Task[] =>
  tasks.map((task) => (task.title === next.title ? next : task));

/** Saves one task, and answers with all of them. */
export type Save = (task: Task) => Promise<Task[]>;

export function createServer(latency: number): Save {
  let tasks = TASKS;
  return async ({ title, done }) => {
    await delay(latency);
    if (title === 'Approve the budget') {
      throw new HttpError({ status: 403, statusText: 'Forbidden', headers: new Headers() });
    }
    tasks = replace(tasks, { title, done });
    return tasks;
  };
}
