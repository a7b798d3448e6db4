import { act } from '@testing-library/react';
import { installSystem, observeTheme, otherTabStores } from './support.jsx';

const fail = () => {
  throw new DOMException('Blocked', 'SecurityError');
};

// Users' browsers hold these values, and users' own scripts read them: this may never change.
test.each(['light', 'dark', 'system'])('the stored format is the bare string %s', (mode) => {
  const view = observeTheme({ storageKey: 'my key' });
  act(() => view.current.setMode(mode));
  view.unmount();
  expect({ ...localStorage }).toEqual({ 'my key': mode });
  const defaultMode = mode === 'light' ? 'dark' : 'light';
  expect(observeTheme({ storageKey: 'my key', defaultMode }).current.mode).toBe(mode);
});

test('nothing is stored without a storageKey, or by mounting', () => {
  observeTheme({ storageKey: 'mode' });
  const view = observeTheme();
  act(() => view.current.setMode('dark'));
  expect(localStorage).toHaveLength(0);
});

test.each(['', 'DARK', '"dark"', 'dark\n', '\ufeffdark', 'null', '{"mode":"dark"}', 'constructor'])(
  'the junk %j gives the default, and is left as it is',
  (junk) => {
    localStorage.setItem('mode', junk);
    expect(observeTheme({ storageKey: 'mode', defaultMode: 'light' }).current.mode).toBe('light');
    expect(localStorage.getItem('mode')).toBe(junk);
  },
);

test.each([
  ['throws when touched', () => jest.spyOn(window, 'localStorage', 'get').mockImplementation(fail)],
  ['is missing', () => jest.spyOn(window, 'localStorage', 'get').mockReturnValue(undefined)],
  ['is full', () => jest.spyOn(Storage.prototype, 'setItem').mockImplementation(fail)],
])('storage that %s falls back to the default and to memory', (_, breakStorage) => {
  breakStorage();
  const view = observeTheme({ storageKey: 'mode' });
  expect(view.current.mode).toBe('system');
  act(() => view.current.setMode('dark'));
  view.rerender();
  expect(view.current.mode).toBe('dark');
});

test("another tab's mode is taken and not written back; other keys are ignored", () => {
  const view = observeTheme({ storageKey: 'mode' });
  const setItem = jest.spyOn(Storage.prototype, 'setItem');
  otherTabStores('mode', 'dark');
  otherTabStores('other', 'light');
  expect(view.current.mode).toBe('dark');
  expect(setItem.mock.calls).toEqual([
    ['mode', 'dark'],
    ['other', 'light'],
  ]);
});

test('clearing storage in another tab goes back to the default', () => {
  localStorage.setItem('mode', 'dark');
  const view = observeTheme({ storageKey: 'mode' });
  localStorage.clear();
  act(() => void window.dispatchEvent(new StorageEvent('storage', { key: null })));
  expect(view.current.mode).toBe('system');
});

test('a new storageKey is read and written in place of the old one', () => {
  localStorage.setItem('first', 'dark');
  const view = observeTheme({ storageKey: 'first' });
  view.rerender({ storageKey: 'second' });
  expect(view.current.mode).toBe('system');
  act(() => view.current.setMode('light'));
  expect({ ...localStorage }).toEqual({ first: 'dark', second: 'light' });
});

test('without a server, React 18 and 19 render the stored mode first; 16 and 17 correct it', () => {
  localStorage.setItem('mode', 'dark');
  const { seen } = observeTheme({ storageKey: 'mode' });
  expect(seen.map(({ mode }) => mode)).toEqual(REACT_MAJOR < 18 ? ['system', 'dark'] : ['dark']);
});

test('setMode refuses anything but a mode, and changes nothing', () => {
  const view = observeTheme({ storageKey: 'mode' });
  expect(() => view.current.setMode('Dark')).toThrow(/setMode needs a mode, but got "Dark"/);
  expect([view.current.mode, localStorage.length]).toEqual(['system', 0]);
});

test('no listener is left after unmounting', () => {
  const system = installSystem();
  const view = observeTheme({ storageKey: 'mode' });
  expect(system.listening()).toHaveLength(1);
  view.unmount();
  const getItem = jest.spyOn(Storage.prototype, 'getItem');
  otherTabStores('mode', 'dark');
  expect(getItem).not.toHaveBeenCalled();
  expect(system.listening()).toHaveLength(0);
});
