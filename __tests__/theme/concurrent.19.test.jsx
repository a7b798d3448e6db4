import { act, render } from '@testing-library/react';
import { ThemeProvider, useTheme } from 'enfold';
import fc from 'fast-check';
import { Activity, startTransition, Suspense, use } from 'react';
import { MODES } from '../support/forms.jsx';
import { installSystem } from './support.jsx';

const html = document.documentElement;
const never = new Promise(() => {});
const sheetsOn = () =>
  [...document.querySelectorAll('style:not([media])')].map(
    ({ textContent }) => /--page:(\d)/.exec(textContent)[1],
  );

function gate() {
  let resolve;
  const promise = new Promise((settle) => (resolve = settle));
  return { promise, resolve };
}

let value;
function Reader() {
  value = useTheme();
  return null;
}

test.each(MODES)('of any pages in <Activity>, the visible ones count, %s', (_, Root) => {
  const state = fc.constantFrom('visible', 'hidden', 'absent');
  const modes = ['dark', 'light', 'dark'];
  const page = (mode, at) =>
    mode !== 'absent' && (
      <Activity key={at} mode={mode}>
        <ThemeProvider mode={modes[at]} theme={{ page: at }} attribute="class" />
      </Activity>
    );
  fc.assert(
    fc.property(fc.array(fc.tuple(state, state, state)), (steps) => {
      const { rerender, unmount } = render(null, { wrapper: Root });
      for (const states of steps) {
        rerender(states.map(page));
        const visible = Object.keys(states).filter((at) => states[at] === 'visible');
        const mode = modes[visible.at(-1)];
        expect([sheetsOn(), html.dataset.theme, html.className]).toEqual([
          visible,
          mode,
          mode ?? '',
        ]);
      }
      unmount();
    }),
  );
});

test('a provider that is shown again takes in what happened while it was hidden', () => {
  localStorage.setItem('mode', 'light');
  const system = installSystem(false);
  const page = (mode) => (
    <Activity mode={mode}>
      <ThemeProvider storageKey="mode">
        <Reader />
      </ThemeProvider>
    </Activity>
  );
  const { rerender } = render(page('visible'));
  rerender(page('hidden'));
  localStorage.clear();
  system.prefer(true);
  rerender(page('visible'));
  expect([value.mode, value.resolvedMode, html.dataset.theme]).toEqual(['system', 'dark', 'dark']);
});

test('the page keeps its theme while a Suspense fallback covers the provider', async () => {
  const Content = ({ waits }) => (waits ? use(never) : null);
  const page = (waits) => (
    <Suspense fallback="Waiting">
      <ThemeProvider mode="dark" theme={{ page: 1 }}>
        <Content waits={waits} />
      </ThemeProvider>
    </Suspense>
  );
  const { container, rerender } = render(page(false));
  await act(async () => rerender(page(true)));
  expect(container.textContent).toContain('Waiting');
  expect([sheetsOn(), html.dataset.theme]).toEqual([['1'], 'dark']);
});

test('a transition that waits shows nothing, not even through an urgent update', async () => {
  const { promise, resolve } = gate();
  const Slow = () => (useTheme().theme.slow ? use(promise) : null);
  render(
    <ThemeProvider defaultMode="light">
      <Reader />
      <Suspense>
        <Slow />
      </Suspense>
    </ThemeProvider>,
  );
  const { setMode, updateTheme } = value;
  const variables = () => document.querySelector('style').textContent.match(/--(slow|urgent)/g);
  await act(async () =>
    startTransition(() => {
      setMode('dark');
      updateTheme({ slow: 1 });
    }),
  );
  await act(async () => updateTheme({ urgent: 1 }));
  expect([variables(), html.dataset.theme]).toEqual([['--urgent'], 'light']);
  await act(async () => resolve(null));
  expect([variables(), html.dataset.theme]).toEqual([['--slow', '--urgent'], 'dark']);
});

test('in a form action, the mode is stored and reported at once, and shown with the result', async () => {
  const { promise, resolve } = gate();
  const onModeChange = jest.fn();
  const action = () => {
    value.setMode('dark');
    return promise;
  };
  const { container } = render(
    <ThemeProvider storageKey="mode" onModeChange={onModeChange}>
      <Reader />
      <form action={action} />
    </ThemeProvider>,
  );
  await act(async () => container.querySelector('form').requestSubmit());
  expect([localStorage.mode, onModeChange.mock.calls]).toEqual(['dark', [['dark']]]);
  await act(async () => resolve());
  expect([value.mode, html.dataset.theme]).toEqual(['dark', 'dark']);
});
