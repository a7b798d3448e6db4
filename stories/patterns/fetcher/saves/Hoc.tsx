import { withFetcher } from 'enfold';
import { TASKS, type Task } from './api';
import { showSaving, TaskList, type Props } from './view';

const withTasks = withFetcher(
  'tasks',
  ({ save }: Props, _context, task: Task) => save(task),
  ({ overlap, onRefused }) => ({
    initialData: TASKS,
    overlap,
    optimistic: showSaving,
    onError: onRefused,
  }),
);

export const Tasks = withTasks(TaskList);
