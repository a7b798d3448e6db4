import { ApolloClient, ApolloLink, InMemoryCache } from '@apollo/client';
import { ApolloProvider } from '@apollo/client/react';
import { useState, useSyncExternalStore } from 'react';
import type { ReactNode } from 'react';
import { map, timer } from 'rxjs';
import { ApolloJobStatus, JobStatus, type Pace } from '../../../recipes/adaptive-polling';
import { Card } from '../../frame/parts';
import { jobs, type SampleJob } from '../samples/jobs';

const createClient = () =>
  new ApolloClient({
    cache: new InMemoryCache(),
    devtools: { enabled: false },
    link: new ApolloLink(() =>
      timer(250).pipe(
        map(() => ({ data: { job: { __typename: 'Job', ...jobs.graphql.poll() } } })),
      ),
    ),
  });

function Panel({ title, job, children }: { title: string; job: SampleJob; children: ReactNode }) {
  const polls = useSyncExternalStore(job.subscribe, job.countPolls);
  return (
    <Card title={title} aside={<span className="pill">Poll {polls}</span>}>
      <div className="bare well" style={{ height: 80 }} role="group" aria-label={title}>
        {children}
      </div>
      <button className="button" onClick={job.start}>
        Start a job
      </button>
    </Card>
  );
}

export function Demo(pace: Pace) {
  const [client] = useState(createClient);
  return (
    <div className="side-by-side">
      <Panel title="Fetcher" job={jobs.rest}>
        <JobStatus url="/sample-api/job" {...pace} />
      </Panel>
      <Panel title="Apollo Client" job={jobs.graphql}>
        <ApolloProvider client={client}>
          <ApolloJobStatus id="1" {...pace} />
        </ApolloProvider>
      </Panel>
    </div>
  );
}
