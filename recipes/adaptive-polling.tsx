/**
 * Polls fast while a job runs and slowly otherwise, with the fetcher and with Apollo Client.
 *
 * Keep the half that you need. Apollo Client 4 needs React 17 or later.
 *
 * @requires graphql
 * @requires rxjs
 */
'use client';
import { gql } from '@apollo/client';
import type { TypedDocumentNode } from '@apollo/client';
import { useQuery } from '@apollo/client/react';
import { compose, fetchJson, withFetcher, withHook, withProps } from 'enfold';
import { useEffect } from 'react';

export interface Job {
  status: 'idle' | 'running' | 'done';
  /** From 0 to 100. */
  progress: number;
}

/** Milliseconds between polls. */
export interface Pace {
  fast?: number;
  slow?: number;
}

export const intervalFor = (job: Job | null, { fast = 1_000, slow = 30_000 }: Pace = {}) =>
  job?.status === 'running' ? fast : slow;

export const withJob = compose(
  withFetcher(
    'job',
    ({ url }: Pace & { url: string }, { signal }) => fetchJson<Job>(url, { signal }),
    (props) => ({
      watch: [props.url],
      keepData: false,
      pollInterval: (job) => intervalFor(job, props),
    }),
  ),
  withProps(({ jobFetcher }) => ({ job: jobFetcher.data, error: jobFetcher.error })),
);

const JOB: TypedDocumentNode<{ job: Job | null }, { id: string }> = gql`
  query Job($id: ID!) {
    job(id: $id) {
      status
      progress
    }
  }
`;

export const withApolloJob = withHook(function useJob(props: Pace & { id: string }) {
  const { data, error, startPolling, stopPolling } = useQuery(JOB, { variables: { id: props.id } });
  const job = data?.job ?? null;
  const interval = intervalFor(job, props);
  useEffect(() => {
    startPolling(interval);
    return stopPolling;
  }, [interval, startPolling, stopPolling]);
  return { job, error: error ?? null };
});

function JobView({ job, error }: { job: Job | null; error: { message: string } | null }) {
  return (
    <div>
      <p role="status">{job ? `The job is ${job.status}.` : 'Checking the job…'}</p>
      {job?.status === 'running' && <progress aria-label="Job" max={100} value={job.progress} />}
      {error && <p role="alert">The last check failed: {error.message}</p>}
    </div>
  );
}

export const JobStatus = withJob(JobView);
export const ApolloJobStatus = withApolloJob(JobView);
