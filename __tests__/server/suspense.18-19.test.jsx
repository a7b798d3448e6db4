/** @jest-environment node */
import { createApp } from './App.jsx';
import { openPage, renderToStream } from './sides.js';
import { HYDRATED, readButtons, SERVED } from './stages.js';

function gate() {
  let open;
  const late = new Promise((resolve) => (open = resolve));
  return { late, open };
}

test.each([
  ['a user prop', false],
  ['a store', true],
])('a streamed boundary keeps its HTML until its code arrives, with %s', async (_, store) => {
  const [data, code] = [gate(), gate()];
  const html = await renderToStream(createApp({ late: data.late, store }), data.open);
  expect(html).toContain('Waiting');
  const { container, hydrate, act, waitFor } = openPage(html);
  await waitFor(() => expect(container.querySelector('p')).toBeNull(), { timeout: 20_000 });
  const main = container.querySelector('main');
  const served = readButtons(container);
  if (!store) expect(served).toEqual(SERVED);

  await hydrate({ late: code.late, store });
  expect(readButtons(container)).toEqual(served);

  await act(async () => code.open());
  expect(readButtons(container)).toEqual(HYDRATED);
  expect(main.isConnected).toBe(true);
});

test('two renders at once share no user or theme', async () => {
  const visitors = ['plum', 'teal'].map((name) => ({ name, ...gate() }));
  let shells = 0;
  const finishInReverse = () => ++shells === 2 && [1, 0].forEach((at) => visitors[at].open());
  const [first, second] = await Promise.all(
    visitors.map(({ name, late }) => {
      const own = { user: { id: name, name: `${name}-user` }, theme: { color: { text: name } } };
      return renderToStream(createApp({ late, ...own }), finishInReverse);
    }),
  );
  expect(first).toMatch(/plum-user.*style="color:plum"/s);
  expect(second).toMatch(/teal-user.*style="color:teal"/s);
  expect(first).not.toContain('teal');
  expect(second).not.toContain('plum');
});
