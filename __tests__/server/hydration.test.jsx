/** @jest-environment node */
import { renderToString } from 'react-dom/server';
import { createApp } from './App.jsx';
import { openPage, renderToStream } from './sides.js';
import { CLICKED, HYDRATED, readButtons, SERVED } from './stages.js';

describe.each([
  ['renderToString', renderToString],
  ['a stream', renderToStream],
])('HTML from %s', (_, renderOnServer) => {
  test('holds every form, and hydrates in place with a stored dark mode', async () => {
    expect(typeof window).toBe('undefined');
    const { container, hydrate, fireEvent } = openPage(await renderOnServer(createApp()));
    const buttons = [...container.querySelectorAll('button')];
    expect(readButtons(container)).toEqual(SERVED);
    expect(document.documentElement.dataset.theme).toBe('dark');

    await hydrate();
    expect(readButtons(container)).toEqual(HYDRATED);
    expect(buttons.filter((button) => !button.isConnected)).toEqual([]);

    for (const button of buttons) fireEvent.click(button);
    expect(readButtons(container)).toEqual(CLICKED);
  });

  test('holds no user from a store, who arrives after hydration', async () => {
    const html = await renderOnServer(createApp({ store: true }));
    expect(html).not.toContain('Sample User');
    const { container, hydrate } = openPage(html);
    await hydrate({ store: true });
    expect(readButtons(container)).toEqual(HYDRATED);
  });
});

test('<html> is never light while a dark page hydrates', async () => {
  const { hydrate } = openPage(renderToString(createApp()));
  const earlier = [];
  const observer = new window.MutationObserver((records) => earlier.push(...records));
  const options = { attributeFilter: ['data-theme'], attributeOldValue: true };
  observer.observe(document.documentElement, options);
  await hydrate();
  expect(earlier.map(({ oldValue }) => oldValue)).not.toContain('light');
  expect(document.documentElement.dataset.theme).toBe('dark');
});
