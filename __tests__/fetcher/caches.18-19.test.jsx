/** @jest-environment ./__tests__/support/fetchEnvironment.js */
import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { act, render, waitFor } from '@testing-library/react';
import { fetchJson, toRenderProps, withHook } from 'enfold';
import { Component } from 'react';
import useSWR, { SWRConfig } from 'swr';
import { startServer } from '../support/server.js';

function tanStackQuery() {
  const client = new QueryClient({ defaultOptions: { queries: { gcTime: Infinity } } });
  return {
    wrapper: (props) => <QueryClientProvider client={client} {...props} />,
    useResult: (url) => useQuery({ queryKey: [url], queryFn: () => fetchJson(url) }),
    refresh: (result) => result.refetch(),
  };
}

function swr() {
  const config = { provider: () => new Map() };
  return {
    wrapper: (props) => <SWRConfig value={config} {...props} />,
    useResult: (url) => useSWR(url, fetchJson),
    refresh: (result) => result.mutate(),
  };
}

/** Both libraries watch only the fields that are read, so how a result is injected matters. */
const resultIn = (props) => props.result ?? props;

class Visits extends Component {
  render() {
    return <p>class {resultIn(this.props).data?.visit}</p>;
  }
}

test.each([
  ['TanStack Query', 'as one prop', tanStackQuery, (result) => ({ result })],
  ['TanStack Query', 'field by field', tanStackQuery, (result) => result],
  ['SWR', 'as one prop', swr, (result) => ({ result })],
  ['SWR', 'field by field', swr, (result) => result],
])(
  '%s serves a class and a render prop from one cache, %s',
  async (_name, _how, library, inject) => {
    const { wrapper, useResult, refresh } = library();
    const server = await startServer(({ path, reply }) => {
      reply(200, { visit: `${path}${server.exchanges.length}` });
    });
    const withResult = withHook(function useInjected({ path }) {
      return inject(useResult(server.url + path));
    });
    const [Enhanced, Result] = [withResult(Visits), toRenderProps(withResult)];
    let instance;
    const page = (path) => (
      <>
        <Enhanced path={path} ref={(current) => void (instance = current)} />
        <Result path={path}>{(props) => <p>, function {resultIn(props).data?.visit}</p>}</Result>
      </>
    );
    const view = render(page('/a'), { wrapper });
    const shows = (visit) =>
      waitFor(() => expect(view.container.textContent).toBe(`class ${visit}, function ${visit}`), {
        timeout: 20_000,
      });

    await shows('/a1');
    await act(() => refresh(resultIn(instance.props)));
    await shows('/a2');
    view.rerender(page('/b'));
    await shows('/b3');
    expect(server.exchanges).toHaveLength(3);
  },
);
