// A world is one library with a React of its own. recompose gets this lane's version, or 18 on the
// lane where it cannot run. As React warns only once of each thing, sharing one would also let
// recompose's warnings hide ours.
import path from 'node:path';
import { takeLogs } from '../../support/console.js';

function loadWorld(library, major) {
  const React = require('react');
  const ReactDOM = require('react-dom');
  const act = React.act ?? require('react-dom/test-utils').act;

  // As in a click. React 18 and 19 batch updates of mixed priority differently.
  const urgently = (call) => void (major >= 18 ? ReactDOM.flushSync(call) : call());
  const legacyRoot = (container) => ({
    render: (element) => ReactDOM.render(element, container),
    unmount: () => ReactDOM.unmountComponentAtNode(container),
  });

  return {
    lib: require(library),
    React,
    h: React.createElement,
    connect: require('react-redux').connect,
    Provider: require('react-redux').Provider,
    createRoot: major >= 18 ? require('react-dom/client').createRoot : legacyRoot,
    /** Makes the calls as in one event. */
    batch: (calls) => void act(() => urgently(() => calls.forEach((call) => call()))),
    /** Makes the calls so that each renders before the next. */
    oneByOne: (calls) =>
      act(async () => {
        await null;
        calls.forEach((call) => urgently(call));
      }),
  };
}

function loadOracle() {
  const major = Math.min(REACT_MAJOR, 18);
  const borrowed = major === REACT_MAJOR ? [] : ['react', 'react-dom', 'react-dom/client'];
  const lane = path.join(__dirname, '../../lanes/react18/node_modules');
  let world;
  jest.isolateModules(() => {
    for (const name of borrowed) jest.doMock(name, () => require(path.join(lane, name)));
    world = loadWorld('recompose', major);
    for (const name of borrowed) jest.dontMock(name);
  });
  if (parseInt(world.React.version) !== major) throw new Error('The oracle has the wrong React.');
  return world;
}

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

export const ours = loadWorld('enfold', REACT_MAJOR);
export const oracle = loadOracle();
export let swapped;
jest.isolateModules(() => (swapped = loadWorld('enfold/recompose', REACT_MAJOR)));

/** Up to React 18, `enfold/recompose` uses the old APIs that recompose used, and React says so. */
const isDeprecation = (log) =>
  REACT_MAJOR < 19 &&
  /legacy (childContextTypes|contextTypes|context API)|Support for defaultProps|componentWill\w+ in strict/i.test(
    log,
  );

async function compare(worlds, scenario) {
  takeLogs(); // Of a run that threw, while fast-check shrinks it.
  const results = [];
  for (const world of worlds) {
    results.push(await scenario(world));
    expect(takeLogs().filter((log) => world === ours || !isDeprecation(log))).toEqual([]);
  }
  const expected = await scenario(oracle);
  takeLogs();
  for (const actual of results) expect(actual).toStrictEqual(expected);
  return results[0];
}

/** Runs `scenario(world)` with recompose and both our entries, expects one result, and returns it. */
export const agree = (scenario) => compare([ours, swapped], scenario);

/** {@link agree}, for what only `enfold/recompose` promises. */
export const agreeAfterSwap = (scenario) => compare([swapped], scenario);

/** Mounts `Component` in `world`, with `props`. */
export function mount({ h, createRoot, batch }, Component, props) {
  const container = document.createElement('div');
  const root = createRoot(container);
  const update = (next) => batch([() => root.render(h(Component, next))]);
  update(props);
  return { container, update, unmount: () => batch([() => root.unmount()]) };
}

/** Mounts an enhancer around a base that records its props in `seen`. */
export function watch(world, enhancer, props) {
  const seen = [];
  const Enhanced = enhancer((received) => {
    seen.push(received);
    return null;
  });
  const call = (name, ...args) => world.batch([() => seen.at(-1)[name](...args)]);
  return { seen, call, ...mount(world, Enhanced, props) };
}
