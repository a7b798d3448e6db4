// Runs the source of a module in a world, and records all that can be seen of it.
import { compileFunction } from 'node:vm';
import { transformSync } from '@swc/core';
import hoistNonReactStatics from 'hoist-non-react-statics';
import { compose } from 'redux';
import { mount } from '../../recompose/support/worlds.js';

/** Evaluates a module, whose imports are the world's and `modules`. */
export function load(world, source, modules = {}) {
  const { code } = transformSync(source, {
    jsc: { target: 'es2022', parser: { syntax: 'ecmascript', jsx: true } },
    module: { type: 'commonjs' },
  });
  const known = {
    react: world.React,
    redux: { compose },
    'hoist-non-react-statics': hoistNonReactStatics,
    'lodash/flowRight': compose,
    ...modules,
  };
  function requireHere(name) {
    const [isLibrary, deep] =
      /^(?:(?:react-|enfold\/)?recompose|enfold)(?:\/(\w+))?$/.exec(name) ?? [];
    if (!isLibrary) return known[name] ?? require(name);
    return deep ? { __esModule: true, default: world.lib[deep] } : world.lib;
  }
  const exports = {};
  compileFunction(code, ['exports', 'require'])(exports, requireHere);
  return exports;
}

/** Writes each object and function as the order in which it was first seen, with its contents. */
function describer() {
  const ids = new Map();
  return function describe(value) {
    if (Object(value) !== value) return `${value}`;
    if ('nativeEvent' in value) return 'event';
    if (!ids.has(value)) ids.set(value, ids.size);
    const contents = typeof value === 'function' ? 'function' : JSON.stringify(value);
    return `#${ids.get(value)} ${contents}`;
  };
}

/** The module `./app`, which generated sources import. */
function createApp({ h, React }, trace) {
  const describe = describer();
  const entries = (props) =>
    Object.keys(props)
      .sort()
      .map((key) => `${key}=${describe(props[key])}`);
  const app = {
    __esModule: true,
    seen: {},
    waiting: [],
    log: (...values) => void trace.push(values.map(describe).join(' ')),
    later: (callback) => void app.waiting.push(callback),
    show: (value) =>
      typeof value === 'function' || value?.nativeEvent ? typeof value : `${JSON.stringify(value)}`,
    record(name, props) {
      app.seen = props;
      trace.push(`${name} ${entries(props).join(', ')}`);
    },
    withForeign: (added) => (Base) => (props) => h(Base, { ...props, ...added }),
    importedMapper: (props) => ({ c: [app.show(props.a)] }),
    importedValue: 7,
    // Data that changes with no word to React, and so shows in whichever render comes next.
    clock: { now: 0 },
  };
  const component = (name) => (props) => {
    app.record(name, props);
    useMountLog(name);
    return h('p', null, name, app.show(props.a));
  };
  const useMountLog = (name) =>
    React.useLayoutEffect(() => {
      app.log('mounted', name);
      return () => app.log('unmounted', name);
    }, [name]);
  return Object.assign(app, { View: component('View'), Spinner: component('Spinner') });
}

function callsFor(app, container, action) {
  if (action.click !== undefined) {
    return () => container.querySelectorAll('button')[action.click]?.click();
  }
  const callback = action.withCallback
    ? [(...args) => app.log('callback', action.name, ...args)]
    : [];
  const values = {
    number: () => action.number,
    updater: () => (value) => [value, action.number],
    // The same object, changed in place.
    mutated: () =>
      Array.isArray(app.seen.a) ? Object.assign(app.seen.a, { 0: action.number }) : action.number,
  };
  return () => {
    const target = app.seen[action.name];
    if (typeof target === 'function') target(values[action.value](), ...callback);
  };
}

/** Mounts the default export, plays the steps, and returns the trace. */
export async function play(world, source, { props, steps, isStrict }) {
  const { h, React } = world;
  const trace = [];
  const app = createApp(world, trace);
  // StrictMode renders twice, and which of two results it keeps differs between versions.
  if (isStrict) app.record = (_, seen) => void (app.seen = seen);
  if (isStrict) app.log = (...values) => void trace.push(values.map(app.show).join(' '));
  const Enhanced = load(world, source, { './app': app }).default;
  const Root = isStrict ? React.StrictMode : React.Fragment;
  const around = (given) => ({ children: h(Enhanced, given) });

  const { container, update, unmount } = mount(world, Root, around(props));
  for (const step of steps) {
    trace.push(container.innerHTML);
    app.clock.now++;
    if (step.props) update(around(step.props));
    else if (step.flush) world.batch(app.waiting.splice(0));
    else await world[step.timing](step.actions.map((action) => callsFor(app, container, action)));
  }
  trace.push(container.innerHTML);
  unmount();
  return trace;
}
