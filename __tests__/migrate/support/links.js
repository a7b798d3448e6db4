// Generates the source of one link, in varied spellings.
import fc from 'fast-check';

const { boolean, constantFrom, integer, oneof, record, subarray } = fc;

// Few names, so that links hide each other's props. `b` is a variable of the module as well.
const name = constantFrom('a', 'b', 'c');
const setterOf = (key) => `set${key.toUpperCase()}`;
const setter = name.map(setterOf);
const handler = constantFrom('onOne', 'onTwo');
export const action = oneof(setter, handler);

/** Ways to write `(props) => result`. `body` gets a function that reads a prop. */
export const SPELLINGS = {
  member: (keys, body) => `(props) => (${body((key) => `props.${key}`)})`,
  short: (keys, body) => `p => (${body((key) => `p['${key}']`)})`,
  pattern: (keys, body) => `({ ${keys} }) => (${body((key) => key)})`,
  renamed: (keys, body) =>
    `({ ${keys.map((key) => `${key}: my${key}`)} }) => (${body((key) => `my${key}`)})`,
  defaults: (keys, body) => `({ ${keys.map((key) => `${key} = 9`)} }) => (${body((key) => key)})`,
  rest: (keys, body) => `({ unused, ...rest }) => (${body((key) => `rest.${key}`)})`,
  declared: (keys, body) =>
    `function (props) {\n const { ${keys} } = props;\n return ${body((key) => key)};\n}`,
  copied: (keys, body) =>
    `(props) => {\n const c = { ...props };\n return ${body((key) => `c.${key}`)};\n}`,
  twoReturns: (keys, body) => {
    const result = body((key) => `props.${key}`);
    return `(props) => {\n if (props.a === 1) return ${result};\n return ${result};\n}`;
  },
};

export const spelling = record({
  form: constantFrom(...Object.keys(SPELLINGS)),
  isNamed: integer({ min: 0, max: 4 }).map((n) => n === 4),
});

/** Each link is a function from the module being written to its source. */
function fn(module, { form, isNamed }, keys, body) {
  const source = SPELLINGS[form]([...new Set(keys)], body);
  return isNamed ? module.declare('named', source) : source;
}

const link = (fields, write) =>
  record({ ...fields, spelled: spelling }).map(
    (given) => (module) =>
      write({
        ...given,
        $: module.imported,
        module,
        fn: (keys, body) => fn(module, given.spelled, keys, body),
      }),
  );

const VALUES = [
  (x) => x,
  (x) => `[${x}]`,
  (x) => `!${x}`,
  (x) => `show(${x}) + b`,
  (x) => `() => ${x}`,
];
const value = constantFrom(...VALUES);
const data = constantFrom(...VALUES.slice(0, -1));
const callIf = (target, args) => `(typeof ${target} === 'function' && ${target}(${args}))`;

const initial = oneof(
  constantFrom('0', '[]', "'text'", 'importedValue', 'b', 'null').map((text) => () => text),
  name.map((key) => (write) => write([key], (read) => `[show(${read(key)})]`)),
  name.map((key) => (write) => write([key], (read) => `${read(key)} === 1`)),
);

const withState = link(
  { key: name, initial },
  ({ $, fn, key, initial }) => `${$('withState')}('${key}', '${setterOf(key)}', ${initial(fn)})`,
);

const withReducer = link(
  { key: name, start: constantFrom('', ', 0', ', (props) => show(props.b)') },
  ({ $, key, start }) =>
    `${$('withReducer')}('${key}', '${setterOf(key)}', (state = 5, action) => show(state).length + show(action)${start})`,
);

const withStateHandlers = link(
  { key: name, other: name, read: name, isOpen: boolean() },
  ({ $, key, other, read, isOpen }) =>
    `${$('withStateHandlers')}({ ${key}: 0 }, {
    ${setterOf(key)}: () => (value) => ({ ${key}: show(value) }),
    onTwo: (state, props) => (value) => (props.${read} === 1 ? undefined : { ${isOpen ? other : key}: [state.${key}, show(props.${read})] }),
  })`,
);

const HANDLER_BODIES = [
  (read, key, target) =>
    `(value) => { log('handler', ${read(key)}); later(() => log('late', ${read(key)})); ${callIf(read(target), '[show(value)]')}; }`,
  (read, key, target) =>
    `() => ${callIf(read(target), `show(${read(key)}).length, () => log('done')`)}`,
  (read, key) => `(c, ...args) => log('args', ${read(key)}, c, args.length)`,
];
const withHandlers = link(
  {
    own: handler,
    key: name,
    target: action,
    body: constantFrom(...HANDLER_BODIES),
    form: constantFrom('map', 'map', 'named', 'factory'),
  },
  ({ $, fn, module, own, key, target, body, form }) => {
    const map = `{ ${own}: ${fn([key, target], (read) => body(read, key, target))} }`;
    const forms = {
      map: () => map,
      named: () => module.declare('handlers', map),
      factory: () =>
        `(first) => { let count = 0; return { onTwo: () => () => log(count++, first.a), ${map.slice(1)}; }`,
    };
    return `${$('withHandlers')}(${forms[form]()})`;
  },
);

const RESULTS = [
  (key, text) => `{ ${key}: ${text} }`,
  (key, text) => `{ ${key}: ${text}, extra: 'x' }`,
  (key, text) => `{ ...{ extra: 1 }, [['${key}'][0]]: ${text} }`,
  (key, text, source) => `${source} ? { ${key}: ${text} } : null`,
];
const mapper = { key: name, from: name, value, result: constantFrom(...RESULTS) };
const writeMapper = ({ fn, key, from, value, result }) =>
  fn([from], (read) => result(key, value(read(from)), read(from)));

const withProps = oneof(
  {
    weight: 3,
    arbitrary: link(mapper, (given) => `${given.$('withProps')}(${writeMapper(given)})`),
  },
  link(
    { from: name },
    ({ $, from }) => `${$('mapProps')}((props) => props.${from} ? props : null)`,
  ),
  link(
    { argument: constantFrom('{ a: 1, c: b }', '{ a: [], b: 2 }', 'importedMapper') },
    ({ $, argument }) => `${$('withProps')}(${argument})`,
  ),
);

const mapProps = link(
  { key: name, from: name, data, keeps: boolean() },
  ({ $, key, from, data, keeps }) =>
    `${$('mapProps')}(${keeps ? `({ ${from}, ...rest }) => ({ ...rest, ${key}: ${data(from)} })` : `(props) => ({ ${key}: ${data(`props.${from}`)}, setA: props.setA })`})`,
);

const withPropsOnChange = link(
  { ...mapper, keys: subarray(['a', 'b', 'c']), hasTest: boolean() },
  (given) => {
    const when = given.hasTest
      ? '(props, next) => show(props.a) < show(next.a)'
      : JSON.stringify(given.keys);
    return `${given.$('withPropsOnChange')}(${when}, ${writeMapper(given)})`;
  },
);

const defaultProps = link(
  { key: name, given: constantFrom('3', '[]', 'b') },
  ({ $, key, given }) => `${$('defaultProps')}({ ${key}: ${given} })`,
);

const rename = link(
  { from: name, to: name, form: integer({ min: 0, max: 2 }) },
  ({ $, from, to, form }) =>
    [
      () => `${$('renameProp')}('${from}', '${to}')`,
      () => `${$('renameProps')}({ ${from}: '${to}', extra: 'more' })`,
      () => `${$('flattenProp')}('nested')`,
    ][form](),
);

const branch = link({ key: name, form: integer({ min: 0, max: 3 }) }, ({ $, fn, key, form }) => {
  const arms = [
    () => $('renderNothing'),
    () => `${$('renderComponent')}(Spinner)`,
    () => `${$('renderComponent')}(View)`,
    () => `(Base) => Base, ${$('renderComponent')}(Spinner)`,
  ];
  return `${$('branch')}(${fn([key], (read) => `${read(key)} ${form === 3 ? '!==' : '==='} 2`)}, ${arms[form]()})`;
});

const blocker = link(
  { keys: subarray(['a', 'b', 'c']), form: integer({ min: 0, max: 2 }) },
  ({ $, keys, form }) =>
    [
      () => $('pure'),
      () => `${$('onlyUpdateForKeys')}(${JSON.stringify(keys)})`,
      () => `${$('shouldUpdate')}((props, next) => props.a !== next.a)`,
    ][form](),
);

const METHODS = {
  componentDidMount: [
    (id, key) => `() { log('mount ${id}', this.props.${key}); }`,
    (id, key, target) =>
      `() { const { ${target} } = this.props; ${callIf(target, `4, () => log('set ${id}')`)}; }`,
    (id, key) =>
      `() { this.count = 1; later(() => log('late ${id}', this.props.${key}, this.count++)); }`,
    (id, key) => `() { later(() => this.setState({ ${key}: 8 })); }`,
  ],
  componentDidUpdate: [
    (id, key) => `(previous) { log('update ${id}', previous.${key}, this.props.${key}); }`,
    (id, key) =>
      `({ ${key} }, unusedState) { if (${key} !== this.props.${key}) log('changed ${id}'); }`,
  ],
  componentWillUnmount: [
    (id) => `() { log('unmount ${id}'); }`,
    (id, key) => `() { log('unmount ${id}', this.props.${key}); }`,
  ],
};
const methods = record(
  Object.fromEntries(
    Object.entries(METHODS).map(([method, bodies]) => [method, constantFrom(...bodies)]),
  ),
  { requiredKeys: [] },
);
const lifecycle = link(
  { methods, key: name, target: setter },
  ({ $, module, methods, key, target }) => {
    const id = module.nextId();
    return `${$('lifecycle')}({ ${Object.entries(methods)
      .map(([method, body]) => method + body(id, key, target))
      .join(',\n')} })`;
  },
);

const other = link({ form: integer({ min: 0, max: 2 }) }, ({ $, form }) =>
  [
    () => 'withForeign({ c: 6 })',
    () => `${$('setDisplayName')}('Named')`,
    () => `${$('setStatic')}('kind', [])`,
  ][form](),
);

export const anyLink = oneof(
  { weight: 5, arbitrary: withState },
  { weight: 3, arbitrary: withHandlers },
  { weight: 2, arbitrary: withProps },
  { weight: 2, arbitrary: withPropsOnChange },
  { weight: 2, arbitrary: lifecycle },
  ...[withStateHandlers, withReducer, mapProps, defaultProps, rename, branch, blocker, other],
);
