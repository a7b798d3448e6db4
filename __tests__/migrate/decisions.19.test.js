/** @jest-environment node */
import { migrate } from './support/migrate.js';

const NAMES = `branch, compose, defaultProps, getContext, lifecycle, mapPropsStream, pure, renderComponent, shouldUpdate, toClass, withHandlers, withProps, withPropsOnChange, withState`;

/** A file that imports what `code` names. The code starts on line 3. */
function fileWith(code, from = 'recompose') {
  const used = NAMES.split(', ').filter((name) => RegExp(`\\b${name}\\b`).test(code));
  return `import { ${used.join(', ')} } from '${from}';\nimport { View, other } from './app';\n${code}\n`;
}

const convert = (code, project, from) => migrate(fileWith(code, from), 'File.jsx', project);
const STATE = "withState('a', 'setA', 0)";

describe('a chain is left whole, with its line and reason', () => {
  test.each([
    ['legacy-context', `export default compose(${STATE}, getContext({}))(View);`],
    ['stream', 'export default mapPropsStream(other)(View);'],
    ['no-rule', 'export default compose(pure, toClass)(View);'],
    ['no-rule', 'export default withState(...other)(View);'],
    ['legacy-lifecycle', 'export default lifecycle({ componentWillMount() {} })(View);'],
    ['instance', 'export default lifecycle({ componentDidCatch() {} })(View);'],
    ['instance', 'export default lifecycle({ componentDidMount() { other(this); } })(View);'],
    [
      'instance',
      'export default lifecycle({ componentDidMount() { this.setState({}, other); } })(View);',
    ],
    ['effect-in-render', "export default withPropsOnChange(['a'], (p) => { p.load(); })(View);"],
    ['unknown-argument', 'export default withHandlers(other)(View);'],
    ['unknown-argument', 'export default withPropsOnChange(other, () => ({}))(View);'],
    ['unknown-argument', 'export default compose(...other)(View);'],
    ['reserved-prop', 'export default withProps((p) => ({ key: p.id }))(View);'],
    ['branch-to-enhancer', `export default branch(other, ${STATE})(View);`],
    ['history-dependent-test', 'export default shouldUpdate((a, b) => b.n > a.n)(View);'],
    ['used-as-wrapper', `const A = ${STATE}(View); export default () => <A ref={other} />;`],
    ['used-as-wrapper', `const A = compose(other, ${STATE})(View); <A innerRef={other} />;`],
    ['used-as-wrapper', 'export default other(null, { withRef: true })(pure(View));'],
    ['used-as-wrapper', `export default class extends ${STATE}(View) {}`],
    ['used-as-wrapper', `export default compose(other(null, { withRef: true }), ${STATE})(View);`],
    ['used-as-wrapper', 'const A = defaultProps({ a: 1 })(View); other(A.defaultProps);'],
    ['position', `@${STATE} class A {}`],
    ['position', 'for (const k of other) other[k] = withProps({ k })(View);'],
    ['position', 'export const A = other(), B = withProps({ a: [A] })(View);'],
    ['position', 'export default other && withProps({ a: other() })(View);'],
    ['position', 'export function f() { return withProps(() => ({ a: this.a }))(View); }'],
  ])('%s: %s', (reason, code) => {
    const { text, findings, converted } = convert(code);
    expect({ text, converted }).toEqual({ text: fileWith(code), converted: 0 });
    expect(findings).toEqual([
      { kind: 'chain', line: 3, reason, message: expect.any(String), advice: expect.any(String) },
    ]);
  });

  test('while its neighbour is converted', () => {
    const { text, findings } = convert(
      'export const A = pure(View);\nexport const B = toClass(View);',
    );
    expect(text).toContain("import { toClass } from 'recompose';");
    expect(text.split('\n')[findings[0].line - 1]).toBe('export const B = toClass(View);');
    expect(text).toContain('export const A = memo(View);');
  });

  test('if the app is on React 19 and the base has defaultProps', () => {
    const code = `function A() {}\nA.defaultProps = {};\nexport default ${STATE}(A);`;
    expect(convert(code, { react: 19 }).findings.map(({ reason }) => reason)).toContain(
      'base-default-props',
    );
    expect(convert(code, { react: 18 }).converted).toBe(1);
  });

  test('if another file may give it a ref', () => {
    const project = {
      outsideUses: ['*', 'Named'].map((name) => ({ name, reliance: 'ref', place: 'Form.js:1' })),
    };
    expect(convert(`export default ${STATE}(View);`, project).converted).toBe(0);
    expect(convert(`export const Named = ${STATE}(View);`, project).converted).toBe(0);
    expect(convert(`export const Other = ${STATE}(View);`, project).converted).toBe(1);
  });

  test('if toHook may be given it', () => {
    const code = `export const withA = ${STATE};`;
    expect(convert(code, { callsToHook: true }, 'enfold').converted).toBe(0);
    expect(convert(code, {}, 'enfold').converted).toBe(1);
  });
});

describe('plain React is used only where it is the same', () => {
  const withBase = (element, links = STATE) =>
    convert(`export default compose(${links})(({ a, setA, go }) => ${element});`).text;

  test.each([
    ['setA(a + 1)', 'useState('],
    ['setA([...a, 1])', 'useState('],
    ['setA(event.target.value)', 'useState('],
    ['setA((n) => n + 1)', 'useState('],
    ['setA(() => event.target.value)', 'useStateWithCallback('],
    ['setA((n) => [n, other()])', 'useStateWithCallback('],
    ['setA(a)', 'useStateWithCallback('],
    ['setA((list) => list.sort())', 'useStateWithCallback('],
    ['setA(1, other)', 'useStateWithCallback('],
    ['other(setA)', 'useStateWithCallback('],
  ])('%s', (call, hook) => {
    expect(withBase(`<p onClick={(event) => ${call}}>{a}</p>`)).toContain(` = ${hook}0)`);
  });

  test.each([
    ['<View />', 'setA(1)', 'useStateWithCallback('],
    ['<b>{other.size}</b>', 'setA(1)', 'useStateWithCallback('],
    ['<b>{other()}</b>', 'setA(1)', 'useStateWithCallback('],
    ['<b ref={() => other(a)} />', 'setA(1)', 'useStateWithCallback('],
    ['<View />', 'setA([...a, 1])', 'useState('],
  ])('where %s could show a render, %s', (child, call, hook) => {
    expect(withBase(`<p onClick={() => ${call}}>{a}${child}</p>`)).toContain(` = ${hook}0)`);
  });

  test.each([
    ['', '[p.a]', '[props.a, hasA]'],
    ['', 'p.a + p.b', '[props.a, hasA]'],
    ['', 'p.a && p.a.map(other)', '[props.a, hasA]'],
    ['', 'p.a + 1', '[props.a])'],
    ['', 'p.a.map(other)', '[props.a])'],
    [`${STATE}, `, '[p.a]', '[a])'],
    ['branch((p) => !p.a, renderComponent(other)), ', '[p.a]', '[props.a])'],
  ])('a prop may go from missing to undefined: %s%s', (before, value, list) => {
    const link = `withPropsOnChange(['a'], (p) => ({ c: ${value} }))`;
    expect(convert(`export default compose(${before}${link})(View);`).text).toContain(list);
  });

  test.each([
    'lifecycle({ componentDidMount() { other(); } })',
    'withPropsOnChange((p, q) => p.a < q.a, other)',
  ])('a layout effect would warn on the server before React 19: %s', (link) => {
    const hasEffect = (react) =>
      convert(`export default ${link}(View);`, { react }).text.includes('useLayoutEffect');
    expect([undefined, 18, 19].map(hasEffect)).toEqual([false, false, true]);
  });

  test.each([
    ['<p onClick={go} />', 'const go = () =>'],
    ['<View onClick={go} />', 'const go = useHandler('],
    ['<p ref={go} />', 'const go = useHandler('],
    ['<p onClick={() => other(<a onClick={go} />)} />', 'const go = useHandler('],
  ])('%s', (element, declaration) => {
    expect(withBase(element, 'withHandlers({ go: (props) => () => other(props.a) })')).toContain(
      declaration,
    );
  });

  test.each(['() => ({ b: useOther() })', 'other'])(
    'the mapper %s may call a hook, and so follows no early return',
    (mapper) => {
      const { text } = convert(
        `export default compose(branch((p) => p.a, renderComponent(View)), withProps(${mapper}))(View);`,
      );
      expect(text.match(/^(export default )?function /gm)).toHaveLength(2);
    },
  );

  test('a fallback that could be the base gets a key, and so mounts anew', () => {
    const link = 'branch((p) => p.a, renderComponent(View))';
    expect(convert(`export default ${link};`).text).toContain('<View key="branch-1"');
    expect(convert(`export default ${link}(View);`).text).toContain('<View key="branch-1"');
    expect(convert(`export default ${link}('p');`).text).not.toContain('key=');
  });

  test('a base that sets the state as it renders stays a component of its own', () => {
    expect(withBase('(a || setA(1), null)')).toContain('<FileView {...props} a={a} setA={setA} />');
  });
});

describe('what is known of the app', () => {
  const FOREIGN = 'export default compose(other, other(1))(View);';

  test("redux's compose takes over, and else the calls are nested", () => {
    expect(convert(FOREIGN, { hasRedux: true }).text).toBe(fileWith(FOREIGN, 'redux'));
    expect(convert(FOREIGN).text).toBe(
      "import { View, other } from './app';\nexport default other(other(1)(View));\n",
    );
  });

  test('a compose of plain functions still passes on every argument', () => {
    expect(convert('export default compose(other, other);').text).toContain(
      '(...args) => other(other(...args))',
    );
  });

  test('a library that rejects a memo gets a function', () => {
    expect(convert('export default other(pure(View));', { rejectsMemo: true }).text).toContain(
      'other(ViewWrapper)',
    );
  });

  test('a short list of dependencies names no rule that ESLint lacks', () => {
    const { text } = convert('export default withPropsOnChange([], (p) => ({ a: p.b }))(View);', {
      lacksHooksLint: true,
    });
    expect(text).toContain('// On purpose, this is computed once.');
    expect(text).not.toContain('eslint');
  });

  test('JSX goes into a .js file only where the app has it there', () => {
    const file = fileWith('export default withProps({ a: 1 })(View);');
    expect(migrate(file, 'File.js').text).toContain('createElement(View, { ...props, a: 1 })');
    expect(migrate(file, 'File.js', { hasJsxInJs: true }).text).toContain(
      '<View {...props} a={1} />',
    );
    const plain = `${file}React.createElement('p');`;
    expect(migrate(plain, 'File.js', { hasJsxInJs: true }).text).not.toContain('<View');
  });
});

test.each([
  ['withProps((p) => { let sum = 0; sum += p.a; return { sum }; })', 'const sum = sumValue;'],
  [
    `withProps((p) => ({ a: 1 + p.a, b: p.a })), withPropsOnChange(['b'], ({ b }) => ({ b }))`,
    '() => props.a',
  ],
  ["withState('React', 'set', 0)", 'React={ReactState}'],
])('a name that must change does so everywhere: %s', (links, expected) => {
  expect(convert(`export default compose(${links})(View);`).text).toContain(expected);
});

test('children go between the tags, unless a later spread may replace them', () => {
  const link = 'withProps((p) => ({ children: [p.a] }))';
  expect(convert(`export default ${link}('p');`).text).toContain('<p {...props}>{children}</p>');
  expect(convert(`export default compose(${link}, withProps(other))('p');`).text).not.toContain(
    '</p>',
  );
});

test('imports that go leave one empty line', () => {
  const text =
    "import A from './A';\n\nimport b from 'recompose/compose';\nimport c from 'recompose/pure';\n\nb(A)(A);\n";
  expect(migrate(text, 'File.js').text).toBe("import A from './A';\n\nA(A);\n");
});

test('a name that only looks like an enhancer is none', () => {
  const text = fileWith(
    'export default (pure) => pure(View);\nexport const A = toClass(View);',
  ).replace('pure, ', '');
  expect(migrate(text, 'File.jsx').text).toBe(text);
});

test('Flow is read without its comment too', () => {
  expect(convert('export default (pure(View): any);').text).toContain('(memo(View): any)');
});

test('other uses of recompose are reported', () => {
  const { findings, usesRecompose } = migrate(
    "import { nest } from 'recompose';\n\nexport default nest('a', 'b');",
    'File.js',
  );
  expect(usesRecompose).toBe(true);
  expect(findings).toMatchObject([
    { kind: 'import', line: 3, message: 'nest is used outside a chain.' },
  ]);
});

test('what React 19 breaks is reported', () => {
  const text = `import { memo, Component } from 'react';
    const A = () => null;
    A.defaultProps = {};
    const B = memo(A);
    B.defaultProps = {};
    class C extends Component { static contextTypes = {}; static defaultProps = {}; }
    C.defaultProps = {};
    C.childContextTypes = {};`;
  expect(
    migrate(text, 'File.js').findings.map(({ kind, line, reason }) => `${kind} ${line} ${reason}`),
  ).toEqual([
    'react-19 3 function-default-props',
    'react-19 5 function-default-props',
    'react-19 6 hand-written-legacy-context',
    'react-19 8 hand-written-legacy-context',
  ]);
});
