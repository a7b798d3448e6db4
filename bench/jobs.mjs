// The timed jobs. Bundled once for each library, with a React of its own.
import { chains } from 'library';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { USES } from './chains.mjs';

export const chainNames = Object.keys(chains);

function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** A list of `rows` enhanced components. With `dom`, each draws a list item; else nothing. */
export function listOf(chain, rows, dom = false) {
  const { update, read } = USES[chain];
  const seen = new Array(rows).fill(null);
  const Row = chains[chain]((props) => {
    seen[props.id] = props;
    return dom ? createElement('li', null, read(props)) : null;
  });
  const tree = (step) =>
    createElement(
      'ul',
      null,
      seen.map((_, id) => createElement(Row, { key: id, id, step })),
    );

  function check(job, expected) {
    const wrong = seen.findIndex((props) => !props || read(props) !== expected);
    if (wrong >= 0) throw new Error(`${job}, chain ${chain}: row ${wrong} is not ${expected}`);
  }

  function mount() {
    const container = document.body.appendChild(document.createElement('div'));
    const root = createRoot(container);
    const render = (element) => timed(() => flushSync(() => root.render(element)));
    const time = render(tree(1));
    check('mount', 1);
    const unmount = () => {
      root.unmount();
      container.remove();
      seen.fill(null);
    };
    return { time, render, unmount };
  }

  /** Runs each job once, checks every row after each, and returns the milliseconds. */
  function round() {
    const { time, render, unmount } = mount();
    const times = { mount: time, parent: 0, state: 0 };
    const repeats = 4;
    for (let n = 1; n <= repeats; n++) {
      times.parent += render(tree(1 + n)) / repeats;
      check('parent', 2 * n);
      times.state += timed(() => flushSync(() => seen.forEach((props) => update(props)))) / repeats;
      check('state', 2 * n + 1);
    }
    unmount();
    const page = tree(7);
    times.server = timed(() => renderToString(page));
    check('server', 7);
    seen.fill(null);
    return times;
  }

  return { round, mount };
}
