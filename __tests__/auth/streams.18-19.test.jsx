/** @jest-environment node */
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { authHoc, AuthProvider, compose, withFetcher } from 'enfold';
import { lazy, Suspense } from 'react';
import { renderToPipeableStream } from 'react-dom/server';

const Inbox = compose(
  authHoc,
  withFetcher('mail', () => {}, { initialData: ({ user }) => `mail of ${user.id}` }),
)(({ mailFetcher }) => mailFetcher.data);

/** Resolves once a page has streamed its shell and is suspended above its inbox. */
function startRender(id) {
  let resume;
  const Late = lazy(() => new Promise((resolve) => (resume = () => resolve({ default: Inbox }))));
  const page = (
    <AuthProvider user={{ id }}>
      <main>
        <Suspense>
          <Late />
        </Suspense>
      </main>
    </AuthProvider>
  );
  return new Promise((resolve) => {
    const stream = renderToPipeableStream(page, {
      onShellReady: () => resolve({ resume, html: text(stream.pipe(new PassThrough())) }),
    });
  });
}

test('two server renders at once share no user or data', async () => {
  const renders = [await startRender('first'), await startRender('second')];
  for (const { resume } of renders) resume();
  const pages = await Promise.all(renders.map(({ html }) => html));
  expect(pages.map((html) => html.match(/mail of \w+/g))).toEqual([
    ['mail of first'],
    ['mail of second'],
  ]);
});
