// The timed jobs. One bundle holds every library, so that all run on the same warm React.
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { interleave } from '../measure.mjs';
import { KINDS } from './kinds.mjs';

const REPEATS = 5;

/** The milliseconds that `work` takes, with the render, the commit and the effects that it causes. */
function timed(work) {
  const start = performance.now();
  flushSync(work);
  return performance.now() - start;
}

/** A list of `rows` components that each call `useRow` and draw a list item. */
function listOf(name, useRow, { shows, reports }, rows) {
  const advance = new Array(rows).fill(null);
  const reported = new Array(rows).fill(0);
  function Row({ id, step }) {
    const [number, next] = useRow((value) => (reported[id] = value));
    advance[id] = next;
    return createElement('li', null, step * 100 + number);
  }
  const tree = (step) =>
    createElement(
      'ul',
      null,
      advance.map((_, id) => createElement(Row, { key: id, id, step })),
    );

  function round() {
    const container = document.body.appendChild(document.createElement('div'));
    const root = createRoot(container);
    const render = (element) => timed(() => root.render(element));

    function check(job, step, updates) {
      const text = `${step * 100 + shows(updates)}`;
      let item = container.querySelector('li');
      for (let id = 0; id < rows; id++, item = item.nextSibling) {
        if (item?.textContent !== text || (reports && reported[id] !== shows(updates))) {
          throw new Error(`${name}: row ${id} is wrong after the job "${job}"`);
        }
      }
    }

    const times = { mount: render(tree(0)), parent: 0, own: 0 };
    check('mount', 0, 0);
    for (let n = 1; n <= REPEATS; n++) {
      times.parent += render(tree(n)) / REPEATS;
      check('parent', n, n - 1);
      times.own += timed(() => advance.forEach((next) => next())) / REPEATS;
      check('own', n, n);
    }
    root.unmount();
    container.remove();
    advance.fill(null);
    reported.fill(0);
    return times;
  }
  return { round };
}

function listsOf(kind, rows) {
  const hooks = Object.entries(kind.hooks);
  return Object.fromEntries(hooks.map(([name, hook]) => [name, listOf(name, hook, kind, rows)]));
}

/** The samples of every hook, by kind and name. */
export async function measure(rows, rounds) {
  const kinds = Object.entries(KINDS);
  // As in an app, React and each library have seen other hooks before they are timed.
  for (const [, kind] of kinds) await interleave(listsOf(kind, 200), 0);
  const samples = {};
  for (const [title, kind] of kinds) samples[title] = await interleave(listsOf(kind, rows), rounds);
  return samples;
}
