/**
 * Makes specific components from generic ones: fixed links, and lists filtered by status.
 */
'use client';
import { withProps } from 'enfold';

// `href` leaves the props of these two. All else that <a> takes stays, `ref` included.
export const HomeLink = withProps({ href: '/' })('a');
export const HelpLink = withProps({ href: '/help' })('a');

export interface Task {
  id: number;
  title: string;
  status: 'open' | 'done';
}

export function TaskList({ label, tasks }: { label: string; tasks: Task[] }) {
  return (
    <ul aria-label={label}>
      {tasks.map((task) => (
        <li key={task.id}>{task.title}</li>
      ))}
    </ul>
  );
}

const onlyStatus = (status: Task['status'], label: string) =>
  withProps(({ tasks }: { tasks: Task[] }) => ({
    label,
    tasks: tasks.filter((task) => task.status === status),
  }));

export const OpenTasks = onlyStatus('open', 'Open tasks')(TaskList);
export const DoneTasks = onlyStatus('done', 'Done tasks')(TaskList);
