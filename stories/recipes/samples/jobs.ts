import type { Job } from '../../../recipes/adaptive-polling';

const IDLE: Job = { status: 'idle', progress: 0 };

/** A job on a sample server. It gets a fifth further each time that it is polled. */
function createJob() {
  const listeners = new Set<() => void>();
  let job = IDLE;
  let polls = 0;
  return {
    start() {
      job = { status: 'running', progress: 0 };
    },
    reset() {
      job = IDLE;
      polls = 0;
    },
    poll(): Job {
      const progress = job.progress + 20;
      if (job.status === 'running') job = { status: progress < 100 ? 'running' : 'done', progress };
      polls++;
      listeners.forEach((listener) => listener());
      return job;
    },
    countPolls: () => polls,
    subscribe(listener: () => void) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

export type SampleJob = ReturnType<typeof createJob>;

export const jobs = { rest: createJob(), graphql: createJob() };
