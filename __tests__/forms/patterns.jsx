// How to mount each form of each pattern, and where the forms differ on purpose.
import { Auth, authHoc, Fetcher, History, State, Style, styleHoc, Theme, Toggle } from 'enfold';
import {
  useAuth,
  useFetcher,
  useHistory,
  useStateValue,
  useStyle,
  useTheme,
  useToggle,
} from 'enfold';
import { withFetcher, withHistory, withState, withTheme, withToggle } from 'enfold';

// Each of these makes a form for `observe`.
const hook = (useValue) => (report) => () => report(useValue());
const renderProp = (Component, props) => (report) => () => <Component {...props} render={report} />;
const hoc = (enhance) => (report) => enhance((props) => report(props));
const hocProp = (enhance, name) => (report) => enhance((props) => report(props[name]));

const send = async () => 0;
const styles = { default: { color: 'red' } };
const NO_NEW_PROP = 'A released HOC injects no new prop. With `name`, it gives them all.';

/**
 * `exports` names the hook, the HOC and the render prop, whose types give their options. `forms`
 * are mounted to get their results. A difference is `{ form, because }` with one of:
 * - `calls`: the form has these under other names, as `{ usual: own }`
 * - `lacks`: it does without these
 * - `only`: it has these, and does without all others
 */
export const PATTERNS = {
  state: {
    exports: ['useStateValue', 'withState', 'State'],
    forms: {
      useStateValue: hook(() => useStateValue(0)),
      withState: hoc(withState('value', 'setValue', 0)),
      'withState with options': hoc(withState('value', 'setValue', 0, { onChange() {} })),
      State: renderProp(State, { initial: 0 }),
    },
    results: ['withState', 'withState with options'].map((form) => ({
      form,
      lacks: ['reset'],
      because: "It injects the two props that it is told to, as recompose's does.",
    })),
  },

  toggle: {
    exports: ['useToggle', 'withToggle', 'Toggle'],
    forms: {
      useToggle: hook(useToggle),
      withToggle: hocProp(withToggle({ name: 'it' }), 'it'),
      'withToggle without a name': hoc(withToggle),
      Toggle: renderProp(Toggle),
    },
    results: [
      {
        form: 'withToggle without a name',
        calls: { on: 'toggledOn' },
        because: 'Among other props, `on` says too little.',
      },
      { form: 'withToggle without a name', lacks: ['setOn', 'reset'], because: NO_NEW_PROP },
    ],
  },

  fetcher: {
    exports: ['useFetcher', 'withFetcher', 'Fetcher'],
    forms: {
      useFetcher: hook(() => useFetcher(send)),
      withFetcher: hocProp(withFetcher('it', send), 'itFetcher'),
      Fetcher: renderProp(Fetcher, { fetch: send }),
    },
    options: [
      {
        form: 'Fetcher',
        calls: { send: 'fetch' },
        because: 'The others take the function by position, so users never write its name.',
      },
    ],
  },

  theme: {
    exports: ['useTheme', 'withTheme', 'Theme'],
    forms: {
      useTheme: hook(useTheme),
      withTheme: hocProp(withTheme({ name: 'it' }), 'it'),
      'withTheme without a name': hoc(withTheme),
      Theme: renderProp(Theme),
    },
  },

  history: {
    exports: ['useHistory', 'withHistory', 'History'],
    forms: {
      useHistory: hook(() => useHistory(0)),
      withHistory: hocProp(withHistory(0, { name: 'it' }), 'it'),
      'withHistory without a name': hoc(withHistory({ field: 0 })),
      History: renderProp(History, { initial: 0 }),
    },
    results: [
      {
        form: 'withHistory without a name',
        calls: { state: 'field' },
        because: "It injects the entry's fields.",
      },
      { form: 'withHistory without a name', lacks: ['group'], because: NO_NEW_PROP },
    ],
  },

  auth: {
    exports: ['useAuth', 'authHoc', 'Auth'],
    forms: {
      useAuth: hook(useAuth),
      authHoc: hocProp(authHoc({ name: 'it' }), 'it'),
      'authHoc without a name': hoc(authHoc),
      Auth: renderProp(Auth),
    },
    options: [
      {
        form: 'useAuth',
        lacks: ['pending', 'fallback', 'forbidden', 'onDenied'],
        because: 'These belong to a guard. A hook guards nothing: its caller reads `allowed`.',
      },
    ],
    results: [{ form: 'authHoc without a name', only: ['user'], because: NO_NEW_PROP }],
  },

  style: {
    exports: ['useStyle', 'styleHoc', 'Style'],
    forms: {
      // The hook returns the style itself, which the other forms have to give a name.
      useStyle: hook(function useNamedStyle() {
        return { style: useStyle(styles) };
      }),
      styleHoc: hoc(styleHoc(styles)),
      Style: renderProp(Style, { styles }),
    },
    options: [
      {
        form: 'styleHoc',
        lacks: ['darkMode', 'style'],
        because: 'They are props of the component that it makes, as the variants are.',
      },
    ],
  },
};
