import type { FetcherValue } from 'enfold';
import { useState } from 'react';
import type { ComponentType } from 'react';
import { Card } from '../../../frame/parts';
import { createServer, replace } from './api';
import type { Save, Task } from './api';

export interface Args {
  overlap: 'queue' | 'all';
  latency: number;
}

export interface Props {
  overlap: Args['overlap'];
  save: Save;
  onRefused: (error: Error, task: Task) => void;
}

/** The optimistic change: what the list shows until the server has answered. */
export const showSaving = (tasks: Task[] | null, task: Task) =>
  tasks && replace(tasks, { ...task, saving: true });

export function TaskList({ tasksFetcher }: { tasksFetcher: FetcherValue<Task[], [Task]> }) {
  const { data, fetch } = tasksFetcher;
  return (
    <ul className="list">
      {data?.map(({ title, done, saving }) => (
        <li key={title}>
          <label className="row" style={{ minHeight: 28 }}>
            <input type="checkbox" checked={done} onChange={() => fetch({ title, done: !done })} />
            {title}
          </label>
          {saving && <span className="pill">Saving</span>}
        </li>
      ))}
    </ul>
  );
}

/** Holds the server, and tells which save it refused. */
export function Checklist({ Tasks, overlap, latency }: Args & { Tasks: ComponentType<Props> }) {
  const [save] = useState(() => createServer(latency));
  const [refusal, setRefusal] = useState<string>();
  return (
    <Card title="Before the meeting" aside={<span className="pill">Sample data</span>}>
      <Tasks
        overlap={overlap}
        save={save}
        onRefused={(error, { title }) => setRefusal(`“${title}” was not saved: ${error.message}`)}
      />
      {refusal && (
        <p className="bad" role="alert" style={{ padding: '8px 12px', borderRadius: 8 }}>
          {refusal}
        </p>
      )}
    </Card>
  );
}
