// Generates the source of a module that exports a random chain.
import fc from 'fast-check';
import { SPELLINGS, anyLink, spelling } from './links.js';

const { array, constant, constantFrom, oneof, record } = fc;

/** A base of the same file shows its props only through the DOM, so that plain React may do. */
const buttons = (read) => `<p>
  {show(${read('a')})} {show(${read('c')})}
  <button onClick={() => ${read('setA')}?.(show(${read('a')}).length + 1)} />
  <button onClick={${read('onOne')}} />
</p>`;

/** Sets the same value again and again. */
const repeating = (shown) => (read) =>
  `<button onClick={() => ${read('setA')}?.(1)}>{${shown(read)}}</button>`;

const base = oneof(
  constant(() => 'View'),
  record({
    spelled: spelling,
    kind: constantFrom('dom', 'inert', 'clock', 'child', 'record', 'hooks'),
  }).map(({ spelled, kind }) => (module) => {
    const keys = ['a', 'c', 'setA', 'onOne'];
    const bodies = {
      dom: buttons,
      inert: repeating((read) => `${read('a')} === 1 ? 'one' : 'other'`),
      clock: repeating(() => 'clock.now'),
      child: repeating(() => '<Spinner a={[]} />'),
      record: (read) =>
        `<View a={${read('a')}} c={${read('c')}} setA={${read('setA')}} onOne={${read('onOne')}} />`,
      hooks: (read) =>
        `[React.useState(0)].map(([n, setN]) => <button key="k" onClick={() => setN(n + 1)}>{n}<View a={${read('a')}} setA={${read('setA')}} /></button>)`,
    };
    // A default of 9 is no listener, and two returns would put a hook under a condition.
    const form = /defaults|twoReturns/.test(spelled.form) ? 'pattern' : spelled.form;
    const source = SPELLINGS[form](keys, bodies[kind]);
    return spelled.isNamed ? module.declare('Own', source) : source;
  }),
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
  compose: (links, inner, { imported }) =>
    `${imported('compose')}(\n${links.join(',\n')}\n)(${inner})`,
  redux: (links, inner) => `reduxCompose(${links})(${inner})`,
  lodash: (links, inner) => `flowRight(${links})(${inner})`,
  nested: (links, inner) => links.reduceRight((wrapped, each) => `${each}(${wrapped})`, inner),
  enhance: (links, inner, { imported, declare }) =>
    `${declare('enhance', `${imported('compose')}(${links})`)}(${inner})`,
  exported: (links, inner, { imported, declare }) =>
    `${declare('enhance', `${imported('compose')}(${links})`, 'export ')}(${inner})`,
  factory: (links, inner, { imported, declare }) =>
    `${declare('create', `() => ${imported('compose')}(${links})`)}()(${inner})`,
  halves: ([first, ...others], inner, { imported }) =>
    `${imported('compose')}(${first}, ${imported('compose')}(${others}))(${inner})`,
  hoisted: (links, inner, { imported }) =>
    `${imported('hoistStatics')}(${imported('compose')}(${links}))(${inner})`,
};

function writeModule({ links, base, imports, from, join }) {
  const names = new Set(['compose']);
  const declarations = [];
  let count = 0;
  const [, refer] = IMPORTS[imports]([], from);
  const module = {
    nextId: () => ++count,
    imported: (each) => (names.add(each), refer(each)),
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
    "import { View, Spinner, clock, log, later, show, withForeign, importedMapper, importedValue } from './app';",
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
