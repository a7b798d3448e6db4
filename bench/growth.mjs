// The jobs that show how cost grows. Bundled like chains/jobs.mjs.
import { useHistory } from 'enfold';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/** A component with `entries` entries of history, which does not read `thread`. */
export function historyOf(entries) {
  let history;
  function Editor() {
    history = useHistory(0, { limit: Infinity });
    return null;
  }
  flushSync(() => createRoot(document.createElement('div')).render(createElement(Editor)));
  flushSync(() => {
    for (let n = 1; n <= entries; n++) history.pushHistory(n);
  });

  const STEPS = 200;
  function microseconds(step, expected) {
    const start = performance.now();
    for (let n = 0; n < STEPS; n++) flushSync(step);
    const time = ((performance.now() - start) * 1000) / STEPS;
    if (history.state !== expected) throw new Error(`history: ${history.state} is not ${expected}`);
    return time;
  }

  function round() {
    const push = microseconds(() => history.pushHistory((n) => n + 1), entries + STEPS);
    const undo = microseconds(history.undo, entries);
    const redo = microseconds(history.redo, entries + STEPS);
    flushSync(() => history.go(-STEPS));
    return { push, undo, redo };
  }
  return { round };
}
