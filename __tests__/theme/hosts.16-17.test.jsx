/** @jest-environment node */
// Hosts that are no browser. The test renderer, like React Native's, has no DOM.
import { JSDOM } from 'jsdom';
import * as enfold from 'enfold';
import { useSocket } from '../../recipes/socket.tsx';

// With it, the scheduler of React 16 and 17 would keep the process alive.
delete globalThis.MessageChannel;
const { act, create } = require(`../lanes/react${REACT_MAJOR}/node_modules/react-test-renderer`);
const { AuthProvider, styleHoc, ThemeProvider, useAuth, useFetcher, useHistory } = enfold;
const { useStateValue, useTheme, useToggle } = enfold;

const jsdom = () => new JSDOM('', { url: 'http://localhost' }).window;
const HOSTS = {
  'React Native': () => ({ window: globalThis }),
  Node: () => ({}),
  'Node with only the document of jsdom': () => ({ document: jsdom().document }),
};

let globals;
afterEach(() => Object.keys(globals).forEach((name) => delete globalThis[name]));

describe.each(Object.entries(HOSTS))('with the globals of %s', (_, createGlobals) => {
  beforeEach(() => Object.assign(globalThis, (globals = createGlobals())));

  test.each(['none', 'document'])('a theme with the scope %s, and a style, work', (scope) => {
    const shadowOffset = { width: 0, height: 2 };
    const Text = styleHoc({ default: ({ theme }) => ({ color: theme.color.text, shadowOffset }) })(
      'Text',
    );
    const storage = { getItem: () => 'dark', setItem: jest.fn() };
    let value, root;
    function Screen() {
      value = useTheme();
      return <Text />;
    }
    act(() => {
      root = create(
        <ThemeProvider scope={scope} storageKey="mode" storage={storage}>
          <Screen />
        </ThemeProvider>,
      );
    });
    const style = () => root.root.findByType('Text').props.style;
    expect(style()).toEqual({ color: '#fafafa', shadowOffset });
    const marked = scope === 'document' && globals.document ? 'dark' : undefined;
    expect(globals.document?.documentElement.dataset.theme).toBe(marked);
    act(() => value.setMode('system'));
    expect([style().color, storage.setItem.mock.calls]).toEqual(['#18181b', [['mode', 'system']]]);
    act(() => root.unmount());
  });
});

test("with React Native's globals, the other patterns and the socket recipe work", async () => {
  Object.assign(globalThis, (globals = HOSTS['React Native']()));
  let all, root;
  function Screen() {
    all = {
      state: useStateValue(1),
      toggle: useToggle(),
      history: useHistory('a'),
      fetcher: useFetcher(async () => 'reply', { fetchOnMount: true, refetchOnFocus: true }),
      auth: useAuth(),
    };
    return null;
  }
  const Chat = () => useSocket({ url: 'ws://127.0.0.1' }).status;
  await act(async () => {
    root = create(
      <AuthProvider user={{ id: 1 }}>
        <Screen />
      </AuthProvider>,
    );
  });
  act(() => {
    all.state.setValue(2);
    all.toggle.toggle();
    all.history.pushHistory('b');
  });
  expect(all).toMatchObject({
    state: { value: 2 },
    toggle: { on: true },
    history: { canUndo: true },
    fetcher: { data: 'reply' },
    auth: { user: { id: 1 } },
  });
  // Unmounted in the same tick, before it connects.
  act(() => root.update(<Chat />));
  expect(root.toJSON()).toBe('connecting');
  act(() => root.unmount());
});
