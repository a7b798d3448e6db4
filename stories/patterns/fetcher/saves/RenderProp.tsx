import { Fetcher } from 'enfold';
import { TASKS, type Task } from './api';
import { showSaving, TaskList, type Props } from './view';

export const Tasks = ({ save, overlap, onRefused }: Props) => (
  <Fetcher
    fetch={(_context, task: Task) => save(task)}
    initialData={TASKS}
    overlap={overlap}
    optimistic={showSaving}
    onError={onRefused}
  >
    {(tasksFetcher) => <TaskList tasksFetcher={tasksFetcher} />}
  </Fetcher>
);
