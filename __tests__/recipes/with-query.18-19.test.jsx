/** @jest-environment ./__tests__/support/fetchEnvironment.js */
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { act, render, screen } from '@testing-library/react';
import { fetchJson } from 'enfold';
import { Component, createRef, StrictMode } from 'react';
import { Query, withQuery } from '../../recipes/with-query.tsx';
import { startServer } from '../support/server.js';

class Name extends Component {
  renders = 0;
  render() {
    this.renders++;
    return <p>HOC: {this.props.user.error?.status ?? this.props.user.data?.name}</p>;
  }
}

async function mount() {
  const server = await startServer();
  const answer = () =>
    server.next().then(({ path, reply }) => {
      reply(path === '/0' ? 404 : 200, { name: `User ${path.slice(1)}` });
    });
  const client = new QueryClient({
    defaultOptions: { queries: { retry: false, gcTime: Infinity } },
  });
  const optionsFor = ({ id }) => ({
    queryKey: ['user', id],
    queryFn: () => fetchJson(`${server.url}/${id}`),
  });
  const UserName = withQuery('user', optionsFor)(Name);
  const ref = createRef();
  const page = (id) => (
    <QueryClientProvider client={client}>
      <UserName id={id} ref={ref} />
      <Query {...optionsFor({ id })} select={(user) => user.name}>
        {({ data, isFetching }) => <p>Render prop: {isFetching ? 'fetching' : data}</p>}
      </Query>
    </QueryClientProvider>
  );
  const { rerender } = render(page(1), { wrapper: StrictMode });
  answer();
  await screen.findByText('HOC: User 1');
  await screen.findByText('Render prop: User 1');
  return { server, answer, client, base: ref.current, show: (id) => rerender(page(id)) };
}

test('both forms share one request and one cache, and follow their props', async () => {
  const { server, answer, client, show } = await mount();
  expect(server.exchanges).toHaveLength(1);

  act(() => void client.setQueryData(['user', 1], { name: 'Renamed' }));
  await screen.findByText('HOC: Renamed');
  await screen.findByText('Render prop: Renamed');

  show(2);
  answer();
  await screen.findByText('HOC: User 2');
  await screen.findByText('Render prop: User 2');
  show(0);
  answer();
  await screen.findByText('HOC: 404');
});

test('a refetch renders only the form that reads `isFetching`', async () => {
  const { answer, client, base } = await mount();
  const { renders } = base;
  client.refetchQueries();
  await screen.findByText('Render prop: fetching');
  answer();
  await screen.findByText('Render prop: User 1');
  expect(base.renders).toBe(renders);
});
