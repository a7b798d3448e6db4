import { act } from '@testing-library/react';
import fc from 'fast-check';
import { MODES } from '../support/forms.jsx';
import { FORMS, installSystem, observeTheme, otherTabStores } from './support.jsx';

const mode = fc.constantFrom('light', 'dark', 'system');
const token = fc.constantFrom('a', 'b', 'c');
const tokens = fc.dictionary(token, fc.nat(3));
const action = fc.oneof(
  fc.tuple(fc.constant('setMode'), mode),
  fc.tuple(fc.constant('update'), tokens),
  fc.tuple(fc.constant('incrementTwice'), token),
  fc.tuple(fc.constant('prefer'), fc.boolean()),
  fc.tuple(fc.constant('otherTab'), fc.oneof(mode, fc.constant('junk'))),
  fc.tuple(fc.constant('props'), fc.record({ light: tokens, dark: tokens })),
);
const start = fc.record({
  light: tokens,
  dark: tokens,
  defaultMode: mode,
  stored: fc.option(mode),
  systemDark: fc.boolean(),
});

function createModel(initial) {
  const state = { ...initial, updates: {} };
  const read = () => {
    const mode = state.stored && state.stored !== 'junk' ? state.stored : state.defaultMode;
    const isDark = mode === 'dark' || (mode === 'system' && state.systemDark);
    const group = { ...state.light, ...(isDark && state.dark), ...state.updates };
    return { mode, resolvedMode: isDark ? 'dark' : 'light', group, stored: state.stored };
  };
  return {
    read,
    setMode: (next) => (state.stored = next),
    update: (patch) => Object.assign(state.updates, patch),
    incrementTwice: (key) => (state.updates[key] = (read().group[key] ?? 0) + 2),
    prefer: (dark) => (state.systemDark = dark),
    otherTab: (next) => (state.stored = next),
    props: (next) => Object.assign(state, next),
  };
}

function mountForm({ stored, systemDark, defaultMode, ...themes }, options) {
  localStorage.clear();
  if (stored) localStorage.setItem('mode', stored);
  const system = installSystem(systemDark);
  const propsOf = ({ light, dark }) => ({
    theme: { group: light },
    darkTheme: { group: dark },
    defaultMode,
    storageKey: 'mode',
  });
  const view = observeTheme(propsOf(themes), options);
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
      return { mode, resolvedMode, group: theme.group, stored: localStorage.getItem('mode') };
    },
    setMode: (next) => act(() => setMode(next)),
    update: (group) => act(() => updateTheme({ group })),
    incrementTwice: (key) => act(() => [key, key].forEach(increment)),
    prefer: system.prefer,
    otherTab: (next) => otherTabStores('mode', next),
    props: (next) => view.rerender(propsOf(next)),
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
