// Edits to a running chain. Each case starts from `files`, clicks the button twice, and then makes
// each edit in turn: the page must show `shows`, and after one more click `clicked`.
const COUNT = "withState('count', 'setCount', 0),";
const ADD = 'withHandlers({ add: (props) => () => props.setCount(props.count + 1) }),';

const view = (text) => `<button onClick={props.add}>{\`${text}\`}</button>`;

/** A module whose default export shows `text` with the props of `links`, in either form. */
export const FORMS = {
  'a wrapper': (links, text, above = '') => `${above}
    const enhance = compose(${links});
    const View = (props) => ${view(text)};
    export default enhance(View);`,
  toHook: (links, text, above = '') => `${above}
    const enhance = compose(${links});
    const useProps = toHook(enhance);
    export default function View() {
      const props = useProps();
      return ${view(text)};
    }`,
};

const edit = (changes, shows, clicked, file = 'App.jsx') => ({ file, changes, shows, clicked });

export const inEitherForm = (module) => ({
  "a handler's body, and the base": {
    files: { 'App.jsx': module(COUNT + ADD, 'n=${props.count}') },
    edits: [
      edit({ 'count + 1': 'count + 10' }, 'n=2', 'n=12'),
      edit({ 'n=': 'total=' }, 'total=12', 'total=22'),
      edit({ 'add: (': 'name: () => () => "x", add: (', total: '${props.name()}' }, 'x=22', 'x=32'),
    ],
  },
  'a handler from a factory': {
    files: {
      'App.jsx': module(
        `${COUNT} withHandlers(() => ({ add: (props) => () => props.setCount(props.count + 1) }))`,
        '${props.count}',
      ),
    },
    edits: [edit({ 'count + 1': 'count + 10' }, '2', '12')],
  },
  'what a withPropsOnChange returns, and an updater': {
    files: {
      'App.jsx': module(
        `withPropsOnChange([], () => ({ word: 'old' })),
         withStateHandlers({ count: 0 }, { add: (state) => () => ({ count: state.count + 1 }) })`,
        '${props.word} ${props.count}',
      ),
    },
    edits: [
      edit({ "'old'": "'new'" }, 'new 2', 'new 3'),
      edit({ 'count + 1': 'count + 10' }, 'new 3', 'new 13'),
    ],
  },
  'states that come, go and change places': {
    files: { 'App.jsx': module(COUNT + ADD, '${props.a} ${props.z} ${props.count}') },
    edits: [
      edit(
        { withHandlers: "withState('z', 'setZ', 'Z'), withHandlers" },
        'undefined Z 2',
        'undefined Z 3',
      ),
      edit({ 'compose(': "compose(withProps({ a: 'mapped' })," }, 'mapped Z 3', 'mapped Z 4'),
      edit({ "withProps({ a: 'mapped' })": "withState('a', 'setA', 'A')" }, 'A Z 0', 'A Z 1'),
      edit({ "'setCount', 0": "'setCount', 50" }, 'A Z 50', 'A Z 51'),
      edit({ "withState('a', 'setA', 'A'),": '' }, 'undefined Z 50', 'undefined Z 51'),
    ],
  },
  'patterns that come, stay, change places and go': {
    files: { 'App.jsx': module(COUNT + ADD, '${props.count} ${props.a?.on} ${props.b?.on}') },
    edits: [
      edit(
        {
          'compose(': "compose(withToggle({ name: 'a' }), withToggle({ name: 'b' }),",
          'props.setCount(props.count + 1)': 'props.a?.toggle()',
        },
        '0 false false',
        '0 true false',
      ),
      edit({ '${props.count}': 'n' }, 'n true false', 'n false false'),
      edit({ 'n ${': 'm ${' }, 'm false false', 'm true false'),
      edit(
        { "'a' }), withToggle({ name: 'b'": "'b' }), withToggle({ name: 'a'" },
        'm false false',
        'm true false',
      ),
      edit(
        { "withToggle({ name: 'b' }), withToggle({ name: 'a' }),": '' },
        'm undefined undefined',
        'm undefined undefined',
      ),
    ],
  },
  'the hooks inside a withHook': {
    files: {
      'App.jsx': module(
        `withHook(() => {
          const [count, setCount] = useState(0);
          return { count, setCount };
        }), ${ADD}`,
        '${props.count} ${props.word}',
      ),
    },
    edits: [
      edit({ 'count + 1': 'count + 10' }, '2 undefined', '12 undefined'),
      edit(
        {
          'const [count': "const [word] = useState('a'); const [count",
          'return {': 'return { word,',
        },
        '0 a',
        '10 a',
      ),
    ],
  },
  'a custom hook in another file': {
    files: {
      'App.jsx': module(
        `withHook(() => useCount()), ${ADD}`,
        '${props.count} ${props.word}',
        "import { useCount } from './useCount.js';",
      ),
      'useCount.js': `export function useCount() {
        const [count, setCount] = useState(0);
        return { count, setCount };
      }`,
    },
    edits: [
      edit(
        {
          'const [count': "const [word] = useState('a'); const [count",
          'return {': 'return { word,',
        },
        '0 a',
        '1 a',
        'useCount.js',
      ),
    ],
  },
  'a stateless chain that gains an effect, and loses it': {
    files: { 'App.jsx': module('withProps({ add() {} })', '${props.word}') },
    edits: [
      edit(
        {
          'compose(': `compose(withHook(() => {
            useEffect(() => {
              window.effects = (window.effects ?? 0) + 1;
              return () => window.effects--;
            }, []);
            return { word: 'on' };
          }), /**/`,
        },
        'on',
        'on',
      ),
      { ...edit({}, 'undefined', 'undefined'), remove: /withHook\(\(\) => \{[^]*\/\*\*\// },
    ],
  },
  'a pattern that is added and used in one save': {
    // The component runs once on the old chain's props, throws, and is remounted by React's retry.
    mayLog: module === FORMS.toHook && /reading 'on'|able to recover/,
    files: { 'App.jsx': module(COUNT + ADD, '${props.count}') },
    edits: [
      edit(
        {
          'compose(': "compose(withToggle({ name: 'menu' }),",
          '${props.count}': '${props.menu.on} ${props.count}',
        },
        'false 0',
        'false 1',
      ),
    ],
  },
});

const wrapper = FORMS['a wrapper'];

export const ofWrappers = {
  'blockers and branches': {
    files: {
      'App.jsx': wrapper(
        `${COUNT + ADD} branch(() => false, renderComponent(Away)), pure`,
        'n=${props.count}',
        'const Away = (props) => <button onClick={props.add}>away</button>;',
      ),
    },
    edits: [
      edit({ 'n=': 'm=' }, 'm=2', 'm=3'),
      edit({ '() => false': '(props) => props.count === 3' }, 'away', 'm=4'),
      edit({ pure: 'shouldUpdate(() => false)' }, 'm=4', 'm=4'),
    ],
  },
  "the base's own state": {
    files: {
      'App.jsx': `function View({ step }) {
          const [count, setCount] = useState(0);
          return <button onClick={() => setCount(count + step)}>{count}</button>;
        }
        export default compose(withProps({ step: 1 }), withToggle)(View);`,
    },
    edits: [edit({ 'step: 1': 'step: 10' }, '2', '12')],
  },
  'a handler that a base in another file has kept': {
    files: {
      'App.jsx': `import View from './View.jsx';
        const enhance = compose(${COUNT + ADD} withProps({ icon: <i /> }));
        export default enhance(View);`,
      'View.jsx': `export default function View({ add, count }) {
        return <button onClick={useRef(add).current}>{count}</button>;
      }`,
    },
    edits: [edit({ 'count + 1': 'count + 10' }, '2', '12')],
  },
  'a chain in another file, directly inside this one': {
    files: {
      'App.jsx': `import Inner from './Inner.jsx';
        export default compose(withProps({}), ${COUNT})(Inner);`,
      'Inner.jsx': wrapper(`withProps({}), ${ADD}`, '${props.count}'),
    },
    edits: [
      edit({ 'count + 1': 'count + 10' }, '2', '12', 'Inner.jsx'),
      edit(
        {
          'withProps({})': "withState('list', 'setList', ['a'])",
          '${props.count}': '${props.count}${props.list[0]}',
        },
        '12a',
        '22a',
        'Inner.jsx',
      ),
    ],
  },
  'nested calls, which lose the inner state': {
    files: {
      'App.jsx': `const View = (props) => ${view('${props.count}')};
        export default withProps({})(${COUNT.slice(0, -1)}(${ADD.slice(0, -1)}(View)));`,
    },
    edits: [edit({ 'count + 1': 'count + 10' }, '0', '10')],
  },
  'a chain that ends in a lifecycle or starts with a context': {
    files: {
      'App.jsx': wrapper(`getContext({}), ${COUNT + ADD} lifecycle({})`, '${props.count}'),
    },
    edits: [edit({ 'count + 1': 'count + 10' }, '0', '10')],
  },
};

/** Up to React 18 the wrappers of `enfold/recompose` are classes, which Fast Refresh remounts. */
export const afterSwap = (keepsState) => ({
  'a chain from enfold/recompose': {
    entry: 'enfold/recompose',
    files: { 'App.jsx': wrapper(`withProps({}), ${COUNT + ADD}`, '${props.count}') },
    edits: [
      edit({ 'count + 1': 'count + 10' }, keepsState ? '2' : '0', keepsState ? '12' : '10'),
      edit({ 'withProps({})': "withState('a', 'setA', 'A')" }, '0', '10'),
    ],
  },
});
