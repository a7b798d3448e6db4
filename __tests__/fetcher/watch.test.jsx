import { act, render } from '@testing-library/react';
import { Fetcher, useFetcher, withFetcher } from 'enfold';
import { useState } from 'react';
import { expectRenderError } from '../support/console.js';
import { MODES } from '../support/forms.jsx';

/** Unlike those of support.jsx, these build their options as they render, as an app does. */
const INLINE_FORMS = {
  hook: (send, optionsFor) => (props) => useFetcher(send, optionsFor(props)).data,
  HOC: (send, optionsFor) => withFetcher('it', send, optionsFor)((props) => props.itFetcher.data),
  'render prop': (send, optionsFor) => (props) => (
    <Fetcher fetch={send} {...optionsFor(props)} render={({ data }) => data} />
  ),
};

class Query {}
const circular = (page) => {
  const node = { page };
  return Object.assign(node, { left: node, right: node });
};

describe.each(Object.entries(INLINE_FORMS))('the %s', (form, create) => {
  describe.each(MODES)('%s', (_title, wrapper) => {
    /** The page renders again whenever data arrives, as one that keeps a copy of it would. */
    async function mount(optionsFor, first) {
      const send = jest.fn(() => {
        const count = send.mock.calls.length;
        // Stops answering, so that a loop fails the test and does not hang it.
        return count < 10 ? count : new Promise(() => {});
      });
      const Form = create(send, (props) => ({ ...optionsFor(props), onSuccess: props.onSuccess }));
      function Page(props) {
        const [, setCopy] = useState();
        return <Form {...props} onSuccess={setCopy} />;
      }
      const view = render(<Page {...first} />, { wrapper });
      await act(async () => {});
      async function show(props) {
        view.rerender(<Page {...props} />);
        await act(async () => {});
      }
      return { send, show, container: view.container };
    }

    test.each([
      ['an object', (page) => ({ page })],
      ['nested values', (page) => ({ sort: ['name', { page }], tags: [], more: {} })],
      ['an array', (page) => (page === 1 ? [] : [page])],
      ['a Date', (page) => new Date(page)],
      ['a URL', (page) => new URL(`http://localhost/${page}`)],
      ['URLSearchParams', (page) => new URLSearchParams({ page })],
      ['a Map of Sets', (page) => new Map([['pages', new Set([page])]])],
      ['a symbol as a key', (page) => ({ [Symbol.for('page')]: page })],
    ])('%s written inline fetches once for each of its contents', async (_name, make) => {
      const { send, show, container } = await mount(({ page }) => ({ watch: [make(page)] }), {
        page: 1,
      });
      await show({ page: 1 });
      expect([send.mock.calls.length, container.textContent]).toEqual([1, '1']);
      await show({ page: 2 });
      await show({ page: 2 });
      expect([send.mock.calls.length, container.textContent]).toEqual([2, '2']);
    });

    test.each([
      ['a token', () => ({})],
      ['an equal copy', () => ({ page: 1 })],
      ['an instance', () => new Query()],
      ['a circular object', () => circular(1)],
    ])('%s that is kept fetches whenever it is replaced', async (_name, make) => {
      const optionsFor = ({ kept }) => ({ watch: [kept, { inline: true }] });
      const { send, show } = await mount(optionsFor, { kept: make() });
      for (const count of [2, 3]) {
        const kept = make();
        await show({ kept });
        await show({ kept });
        expect(send).toHaveBeenCalledTimes(count);
      }
    });

    test('a token counts from the first render after a trusted mount', async () => {
      const optionsFor = ({ token }) => ({
        watch: [token],
        initialData: 0,
        trustInitialData: true,
      });
      const { send, show } = await mount(optionsFor, { token: {} });
      expect(send).toHaveBeenCalledTimes(0);
      await show({ token: {} });
      expect(send).toHaveBeenCalledTimes(1);
    });

    test('an inline object is compared by the identity of the instances in it', async () => {
      const query = new Query();
      const { send, show } = await mount((props) => ({ watch: [{ query: props.query }] }), {
        query,
      });
      await show({ query });
      await show({ query: new Query() });
      expect(send).toHaveBeenCalledTimes(2);
    });

    // <Fetcher> does not render its parent again, so there these neither loop nor can be told apart.
    if (form === 'render prop') return;

    test('an empty object written inline is no token', async () => {
      const { send, show } = await mount(({ filter = {} }) => ({ watch: [filter] }), {});
      await show({});
      expect(send).toHaveBeenCalledTimes(1);
    });
  });

  if (form === 'render prop') return;

  test.each([
    ['a function', () => () => {}],
    ['an instance', () => new Query()],
    ['a random number', Math.random],
    ['a circular object', circular],
  ])('%s that is new in every render is refused', (_name, make) => {
    const Form = create(
      () => new Promise(() => {}),
      () => ({ watch: [make()] }),
    );
    expectRenderError(
      () => render(<Form />),
      /needs watch to hold values that do not change with every render.*keep it in state/,
    );
  });

  test('a value that changes in many renders in a row is not refused', () => {
    const send = jest.fn(() => new Promise(() => {}));
    const Form = create(send, ({ position }) => ({ watch: [position] }));
    const view = render(<Form position={0} />);
    for (let position = 1; position < 60; position++) view.rerender(<Form position={position} />);
    expect(send).toHaveBeenCalledTimes(60);
  });
});
