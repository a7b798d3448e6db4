/** @jest-environment node */
import { renderToString } from 'react-dom/server';
import { Fetcher, useFetcher, withFetcher } from 'enfold';

const show = ({ data, loading }) => `${data} ${loading}`;
const send = jest.fn();
const optionsFor = ({ owner }) => ({ fetchOnMount: true, pollInterval: 1, initialData: owner });

test.each([
  ['hook', (props) => <>{show(useFetcher(send, optionsFor(props)))}</>],
  ['HOC', withFetcher('items', send, optionsFor)((props) => show(props.itemsFetcher))],
  ['render prop', (props) => <Fetcher fetch={send} {...optionsFor(props)} render={show} />],
])('on a server the %s is loading, sends nothing and shares no data', (_form, Form) => {
  expect(renderToString(<Form owner="first" />)).toBe('first true');
  expect(renderToString(<Form />)).toBe('null true');
  expect(send).not.toHaveBeenCalled();
});
