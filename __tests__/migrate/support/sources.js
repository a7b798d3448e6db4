// Generates the source of a module that exports a random chain, in varied spellings.
import fc from 'fast-check';

const { array, boolean, constant, constantFrom, integer, oneof, record, subarray, tuple } = fc;

// Few names, so that links hide each other's props. `b` is a variable of the module as well.
const name = constantFrom('a', 'b', 'c');
const setterOf = (key) => `set${key.toUpperCase()}`;
const setter = name.map(setterOf);
const handler = constantFrom('onOne', 'onTwo');
const action = oneof(setter, handler);

/** Ways to write `(props) => result`. `body` gets a function that reads a prop. */
const SPELLINGS = {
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

const spelling = record({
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
        $: module.use,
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
    (id, key) => `({ ${key} }) { if (${key} !== this.props.${key}) log('changed ${id}'); }`,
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

const anyLink = oneof(
  { weight: 5, arbitrary: withState },
  { weight: 3, arbitrary: withHandlers },
  { weight: 2, arbitrary: withProps },
  { weight: 2, arbitrary: withPropsOnChange },
  { weight: 2, arbitrary: lifecycle },
  ...[withStateHandlers, withReducer, mapProps, defaultProps, rename, branch, blocker, other],
);

/** A base of the same file shows its props only through the DOM, so that plain React may do. */
const buttons = (read) => `<p>
  {show(${read('a')})} {show(${read('c')})}
  <button onClick={() => ${read('setA')}?.(show(${read('a')}).length + 1)} />
  <button onClick={${read('onOne')}} />
</p>`;

const base = oneof(
  constant(() => 'View'),
  record({ spelled: spelling, kind: constantFrom('dom', 'record', 'hooks') }).map(
    ({ spelled, kind }) =>
      (module) => {
        const keys = ['a', 'c', 'setA', 'onOne'];
        const bodies = {
          dom: buttons,
          record: (read) =>
            `<View a={${read('a')}} c={${read('c')}} setA={${read('setA')}} onOne={${read('onOne')}} />`,
          hooks: (read) =>
            `[React.useState(0)].map(([n, setN]) => <button key="k" onClick={() => setN(n + 1)}>{n}<View a={${read('a')}} setA={${read('setA')}} /></button>)`,
        };
        // A default of 9 is no listener, and two returns would put a hook under a condition.
        const form = /defaults|twoReturns/.test(spelled.form) ? 'pattern' : spelled.form;
        const source = SPELLINGS[form](keys, bodies[kind]);
        return spelled.isNamed ? module.declare('Own', source) : source;
      },
  ),
);

const IMPORTS = {
  named: (names, from) => [`import { ${names} } from '${from}';`, (each) => each],
  aliased: (names, from) => [
    `import { ${names.map((each) => `${each} as $${each}`)} } from '${from}';`,
    (each) => `$${each}`,
  ],
  namespace: (names, from) => [`import * as R from '${from}';`, (each) => `R.${each}`],
  deep: (names, from) => [
    names.map((each) => `import ${each} from '${from}/${each}';`).join('\n'),
    (each) => each,
  ],
  required: (names, from) => [`const { ${names} } = require('${from}');`, (each) => each],
};

const JOINS = {
  compose: (links, inner, { use }) => `${use('compose')}(\n${links.join(',\n')}\n)(${inner})`,
  redux: (links, inner) => `reduxCompose(${links})(${inner})`,
  lodash: (links, inner) => `flowRight(${links})(${inner})`,
  nested: (links, inner) => links.reduceRight((wrapped, each) => `${each}(${wrapped})`, inner),
  enhance: (links, inner, { use, declare }) =>
    `${declare('enhance', `${use('compose')}(${links})`)}(${inner})`,
  exported: (links, inner, { use, declare }) =>
    `${declare('enhance', `${use('compose')}(${links})`, 'export ')}(${inner})`,
  factory: (links, inner, { use, declare }) =>
    `${declare('create', `() => ${use('compose')}(${links})`)}()(${inner})`,
  halves: ([first, ...others], inner, { use }) =>
    `${use('compose')}(${first}, ${use('compose')}(${others}))(${inner})`,
  hoisted: (links, inner, { use }) =>
    `${use('hoistStatics')}(${use('compose')}(${links}))(${inner})`,
};

function writeModule({ links, base, imports, from, join }) {
  const names = new Set(['compose']);
  const declarations = [];
  let count = 0;
  const [, refer] = IMPORTS[imports]([], from);
  const module = {
    nextId: () => ++count,
    use: (each) => (names.add(each), refer(each)),
    declare(stem, source, prefix = '') {
      const id = stem + ++count;
      declarations.push(`${prefix}const ${id} = ${source};`);
      return id;
    },
  };
  const chain = JOINS[join](
    links.map((each) => each(module)),
    base(module),
    module,
  );
  return [
    "import React from 'react';",
    "import { compose as reduxCompose } from 'redux';",
    "import flowRight from 'lodash/flowRight';",
    "import { View, Spinner, log, later, show, withForeign, importedMapper, importedValue } from './app';",
    IMPORTS[imports]([...names], from)[0],
    "const b = 'of the module';",
    ...declarations,
    `export default ${chain};`,
  ].join('\n');
}

export const source = record({
  links: array(anyLink, { minLength: 1, maxLength: 6, size: 'max' }),
  base,
  imports: constantFrom(...Object.keys(IMPORTS)),
  from: constantFrom('recompose', 'react-recompose', 'enfold/recompose'),
  join: constantFrom(...Object.keys(JOINS)),
}).map(writeModule);

const small = integer({ min: 0, max: 3 });
const props = record(
  { a: small, b: small, c: small, nested: constantFrom({ a: 2 }, { b: 1 }) },
  { requiredKeys: ['nested'] },
);
const call = record({
  name: action,
  value: constantFrom('number', 'updater', 'mutated'),
  number: small,
  withCallback: boolean(),
});
const step = oneof(record({ props }), constant({ flush: true }), {
  weight: 3,
  arbitrary: record({
    timing: constantFrom('batch', 'oneByOne'),
    actions: array(
      oneof({ weight: 2, arbitrary: call }, record({ click: integer({ min: 0, max: 1 }) })),
      { minLength: 1, maxLength: 3 },
    ),
  }),
});

export const script = record({
  props,
  steps: array(step, { minLength: 4, maxLength: 10 }),
  isStrict: tuple(boolean(), boolean()).map(([a, b]) => a && b),
});
