import { act } from '@testing-library/react';
import fc from 'fast-check';
import { MODES } from '../support/forms.jsx';
import { FORMS, installSystem, observeTheme, otherTabStores } from './support.jsx';

const mode = fc.constantFrom('light', 'dark', 'system');
const token = fc.constantFrom('a', 'b', 'c');
const tokens = fc.dictionary(token, fc.nat(3));
const forced = fc.option(mode, { nil: undefined, freq: 2 });
const attribute = fc.constantFrom('class', 'data-theme', undefined);
const action = fc.oneof(
  fc.tuple(fc.constant('setMode'), mode),
  fc.tuple(fc.constant('update'), tokens),
  fc.tuple(fc.constant('incrementTwice'), token),
  fc.tuple(fc.constant('prefer'), fc.boolean()),
  fc.tuple(fc.constant('otherTab'), fc.oneof(mode, fc.constant('junk'))),
  fc.tuple(fc.constant('props'), fc.record({ light: tokens, dark: tokens })),
  fc.tuple(fc.constant('props'), fc.record({ forced, attribute })),
);
const start = fc.record({
  light: tokens,
  dark: tokens,
  defaultMode: mode,
  stored: fc.option(mode),
  systemDark: fc.boolean(),
  forced,
  attribute,
  hasOwnStorage: fc.boolean(),
});

function createModel(initial) {
  const state = { ...initial, updates: {}, reports: [] };
  const read = () => {
    const own = state.stored && state.stored !== 'junk' ? state.stored : state.defaultMode;
    const mode = state.forced ?? own;
    const isDark = mode === 'dark' || (mode === 'system' && state.systemDark);
    const group = { ...state.light, ...(isDark && state.dark), ...state.updates };
    const resolvedMode = isDark ? 'dark' : 'light';
    const classes = state.attribute === 'class' ? resolvedMode : '';
    return { mode, resolvedMode, group, classes, stored: state.stored, reports: state.reports };
  };
  return {
    read,
    setMode(next) {
      // Asking for the forced mode takes back an earlier request, which the owner may yet grant.
      if (next !== read().mode || next !== (state.refused ?? next)) state.reports.push(next);
      if (state.forced) state.refused = next;
      else state.stored = next;
    },
    update: (patch) => Object.assign(state.updates, patch),
    incrementTwice: (key) => (state.updates[key] = (read().group[key] ?? 0) + 2),
    prefer: (dark) => (state.systemDark = dark),
    otherTab: (next) => (state.stored = next),
    props(next) {
      if ('forced' in next && next.forced !== state.forced) state.refused = undefined;
      Object.assign(state, next);
    },
  };
}

function mountForm({ stored, systemDark, defaultMode, hasOwnStorage, ...given }, options) {
  const [storage, unused] = hasOwnStorage
    ? [sessionStorage, localStorage]
    : [localStorage, sessionStorage];
  for (const each of [storage, unused]) each.clear();
  if (stored) storage.setItem('mode', stored);
  const reports = [];
  const system = installSystem(systemDark);
  const propsOf = ({ light, dark, forced, attribute }) => ({
    theme: { group: light },
    darkTheme: { group: dark },
    defaultMode,
    storageKey: 'mode',
    storage: hasOwnStorage ? storage : undefined,
    mode: forced,
    onModeChange: (next) => reports.push(next),
    attribute,
  });
  const view = observeTheme(propsOf(given), options);
  // Taken once, so a function that went stale would show.
  const { setMode, updateTheme } = view.current;
  const increment = (key) =>
    updateTheme((all) => ({ ...all, group: { ...all.group, [key]: (all.group[key] ?? 0) + 1 } }));
  return {
    view,
    read() {
      const { theme, mode, resolvedMode, ...actions } = view.current;
      expect(actions).toEqual({ setMode, updateTheme });
      expect(document.documentElement.dataset.theme).toBe(resolvedMode);
      expect(unused).toHaveLength(0);
      const classes = document.documentElement.className;
      const stored = storage.getItem('mode');
      return { mode, resolvedMode, group: theme.group, classes, stored, reports };
    },
    setMode: (next) => act(() => setMode(next)),
    update: (group) => act(() => updateTheme({ group })),
    incrementTwice: (key) => act(() => [key, key].forEach(increment)),
    prefer: system.prefer,
    otherTab: (next) => otherTabStores('mode', next, storage),
    props: (next) => view.rerender(propsOf(Object.assign(given, next))),
  };
}

describe.each(MODES)('%s', (_, Root) => {
  test.each(Object.entries(FORMS))('the %s follows the model of a theme', (_, form) => {
    fc.assert(
      fc.property(start, fc.array(action), (initial, actions) => {
        const model = createModel(initial);
        const real = mountForm(initial, { form, Root });
        try {
          expect(real.read()).toEqual(model.read());
          for (const [name, argument] of actions) {
            model[name](argument);
            real[name](argument);
            expect(real.read()).toEqual(model.read());
          }
        } finally {
          real.view.unmount();
        }
      }),
    );
  });
});
