// The timed jobs. Bundled once for each library, with all five chains and a React of its own.
import { chains } from 'library';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { calls, USES } from './chains.mjs';

export const chainNames = Object.keys(chains);

const REPEATS = 4;

function timed(work) {
  const start = performance.now();
  flushSync(work);
  return performance.now() - start;
}

/** A list of `rows` enhanced components, each of which draws a list item unless it is `empty`. */
export function listOf(chain, rows, { empty = false } = {}) {
  const { update, read } = USES[chain];
  const seen = new Array(rows).fill(null);
  const Row = chains[chain]((props) => {
    seen[props.id] = props;
    return empty ? null : createElement('li', null, read(props));
  });
  const tree = (step) =>
    createElement(
      'ul',
      null,
      seen.map((_, id) => createElement(Row, { key: id, id, step, title: 'row' })),
    );

  function mount() {
    const container = document.body.appendChild(document.createElement('div'));
    const root = createRoot(container);
    const render = (element) => timed(() => root.render(element));
    calls.mounted = 0;
    const time = render(tree(0));
    if (calls.mounted !== (chain === 'container' ? rows : 0))
      throw new Error(`${chain}: wrong mounts`);
    function unmount() {
      root.unmount();
      container.remove();
      seen.fill(null);
    }
    return { container, time, render, unmount };
  }

  /** Runs each job, checks every row on the page after each, and returns the milliseconds. */
  function round() {
    const { container, time, render, unmount } = mount();
    function check(job, expected) {
      let item = container.querySelector('li');
      for (let id = 0; id < rows; id++, item = item.nextSibling) {
        if (item?.textContent !== `${expected}`)
          throw new Error(`${chain}, ${job}: row ${id} is wrong`);
      }
    }
    check('mount', 0);
    const times = { mount: time, parent: 0, [update ? 'state' : 'blocked']: 0 };
    for (let step = 1; step <= REPEATS; step++) {
      times.parent += render(tree(step)) / REPEATS;
      check('parent', update ? 2 * step - 1 : step);
      if (update) times.state += timed(() => seen.forEach(update)) / REPEATS;
      else times.blocked += render(tree(step)) / REPEATS;
      check('third job', update ? 2 * step : step);
    }
    unmount();
    return times;
  }

  function serverRound() {
    const page = tree(7);
    const start = performance.now();
    const html = renderToString(page);
    const server = performance.now() - start;
    if (html !== `<ul>${'<li>7</li>'.repeat(rows)}</ul>`) throw new Error(`${chain}: wrong HTML`);
    seen.fill(null);
    return { server };
  }

  return { round, mount, onServer: { round: serverRound } };
}
