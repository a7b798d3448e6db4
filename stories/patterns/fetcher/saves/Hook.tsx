import { useFetcher } from 'enfold';
import { TASKS, type Task } from './api';
import { showSaving, TaskList, type Props } from './view';

export function Tasks({ save, overlap, onRefused }: Props) {
  const tasksFetcher = useFetcher(
    (_context, task: Task) => save(task),
    {
      initialData: TASKS,
      overlap,
      optimistic: showSaving,
      onError: onRefused,
    },
  );

  return <TaskList tasksFetcher={tasksFetcher} />;
}
