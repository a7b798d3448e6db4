/** @jest-environment ./__tests__/support/fetchEnvironment.js */
import { ApolloClient, ApolloLink, HttpLink, InMemoryCache, Observable } from '@apollo/client';
import { ApolloProvider } from '@apollo/client/react';
import { act, render, screen } from '@testing-library/react';
import fc from 'fast-check';
import { StrictMode } from 'react';
import { ApolloJobStatus, JobStatus } from '../../recipes/adaptive-polling.tsx';
import { startServer } from '../support/server.js';

const withClient = (link, props) => (
  <ApolloProvider
    client={new ApolloClient({ link, cache: new InMemoryCache(), devtools: { enabled: false } })}
  >
    <ApolloJobStatus id="7" {...props} />
  </ApolloProvider>
);
const asGraphQL = (job) => ({ data: { job: { __typename: 'Job', ...job } } });

// `inMemory` answers without I/O, so that a fake clock can time the polls to the millisecond.
const FETCHER = {
  asBody: (job) => job,
  overHttp: (url, props) => <JobStatus url={url} {...props} />,
  inMemory(answer) {
    const reply = (text) => ({ ok: true, headers: new Headers(), text: async () => text });
    jest.spyOn(window, 'fetch').mockImplementation(async () => reply(JSON.stringify(answer())));
    return <JobStatus url="/job" />;
  },
};
const APOLLO = {
  asBody: asGraphQL,
  overHttp: (uri, props) => withClient(new HttpLink({ uri }), props),
  inMemory(answer) {
    const respond = (observer) => {
      Promise.resolve(asGraphQL(answer())).then((body) => {
        observer.next(body);
        observer.complete();
      });
    };
    return withClient(new ApolloLink(() => new Observable(respond)));
  },
};

afterEach(() => {
  jest.useRealTimers();
  jest.restoreAllMocks();
});

describe.each([
  ['the fetcher', FETCHER],
  ...(REACT_MAJOR >= 17 ? [['Apollo Client', APOLLO]] : []),
])('with %s', (_, { asBody, overHttp, inMemory }) => {
  test('the next poll comes after 1 s while the job runs, else after 30 s', async () => {
    jest.useFakeTimers();
    const advance = (ms) => act(() => jest.advanceTimersByTimeAsync(ms));
    const statuses = fc.array(fc.constantFrom('idle', 'running', 'done'), { minLength: 1 });
    await fc.assert(
      fc.asyncProperty(statuses, async (replies) => {
        let polls = 0;
        const page = inMemory(() => ({ status: replies[polls++] ?? 'done', progress: 0 }));
        const { container, unmount } = render(page, { wrapper: StrictMode });
        await advance(0);

        for (const [index, status] of replies.entries()) {
          // Apollo passes results on through timers of its own.
          await advance(10);
          expect(container.textContent).toBe(`The job is ${status}.`);
          await advance((status === 'running' ? 1_000 : 30_000) - 100);
          expect(polls).toBe(index + 1);
          for (let waited = 0; polls === index + 1 && waited < 200; waited += 50) await advance(50);
          expect(polls).toBe(index + 2);
        }
        unmount();
        await advance(60_000);
        expect(polls).toBe(replies.length + 1);
      }),
      { numRuns: 15 },
    );
  });

  test('it follows a job on a real server, through a failed poll', async () => {
    const server = await startServer();
    const answer = (status, body) => server.next().then(({ reply }) => reply(status, body));
    render(overHttp(server.url, { fast: 1, slow: 20 }), { wrapper: StrictMode });
    expect(screen.getByRole('status').textContent).toBe('Checking the job…');

    answer(200, asBody({ status: 'running', progress: 40 }));
    expect((await screen.findByRole('progressbar')).value).toBe(40);

    answer(500, {});
    expect((await screen.findByRole('alert')).textContent).toMatch(/^The last check failed: .*500/);
    expect(screen.getByRole('status').textContent).toBe('The job is running.');

    answer(200, asBody({ status: 'done', progress: 100 }));
    await screen.findByText('The job is done.');
    expect(screen.queryByRole('alert')).toBeNull();
  });
});

test("another url does not show the last one's job", async () => {
  const server = await startServer();
  const { rerender } = render(<JobStatus url={`${server.url}/first`} />);
  (await server.next()).reply(200, { status: 'done', progress: 100 });
  await screen.findByText('The job is done.');
  rerender(<JobStatus url={`${server.url}/second`} />);
  expect(screen.getByRole('status').textContent).toBe('Checking the job…');
});
