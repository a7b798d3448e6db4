import { act } from '@testing-library/react';
import { Theme, ThemeProvider, useTheme, withTheme } from 'enfold';
import { observe } from '../support/forms.jsx';

export const FORMS = {
  hook: (report) =>
    function Reader() {
      return report(useTheme());
    },
  HOC: (report) => withTheme((props) => report(props)),
  'render prop': (report) => () => <Theme>{report}</Theme>,
};

/** Watches one form under a provider with `props`. Only the theme can make it render again. */
export const observeTheme = (props, { form = FORMS.hook, Root } = {}) =>
  observe(
    (report) => {
      const Reader = form(report);
      const reader = <Reader />;
      return (current) => <ThemeProvider {...current}>{reader}</ThemeProvider>;
    },
    { props, Root },
  );

/** jsdom has no `matchMedia`. The real one is tested in browser/. */
export function installSystem(dark = false) {
  const queries = [];
  const listening = () => queries.filter((query) => query.listeners.size);
  window.matchMedia = () => {
    const listeners = new Set();
    const addEventListener = (type, listener) => type === 'change' && listeners.add(listener);
    const removeEventListener = (type, listener) => type === 'change' && listeners.delete(listener);
    queries.push({ matches: dark, listeners, addEventListener, removeEventListener });
    return queries.at(-1);
  };
  return {
    listening,
    prefer(next) {
      dark = next;
      act(() => listening().forEach((query) => query.listeners.forEach((listener) => listener())));
    },
  };
}

/** What this tab sees when another one writes to storage. */
export function otherTabStores(key, value, storage = localStorage) {
  storage.setItem(key, value);
  act(() => void window.dispatchEvent(new StorageEvent('storage', { key, newValue: value })));
}

afterEach(() => {
  jest.restoreAllMocks();
  delete window.matchMedia;
  localStorage.clear();
});
