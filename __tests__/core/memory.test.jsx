import { act, render } from '@testing-library/react';
import { compose, ThemeProvider, withFetcher, withHandlers, withHistory } from 'enfold';
import { withProps, withState, withTheme, withToggle } from 'enfold';
import { countAlive } from '../support/garbage.js';

let references, latest;
beforeEach(() => (references = []));

const tracked = () => {
  const value = {};
  references.push(new WeakRef(value));
  return value;
};

const Chain = compose(
  withProps(() => ({ derived: tracked() })),
  withState('value', 'setValue', tracked),
  withToggle,
  withHistory(tracked, { name: 'history', limit: 2 }),
  withFetcher('users', async () => []),
  withTheme,
  withHandlers({
    change: (props) => () => {
      props.setValue(tracked(), () => {});
      props.history.pushHistory(tracked());
    },
  }),
)((props) => ((latest = props), null));

const app = (children) => <ThemeProvider>{children}</ThemeProvider>;

test('1,000 mounts and unmounts leave only the last few behind', async () => {
  const { rerender } = render(app());
  for (let key = 0; key < 1000; key++) rerender(app(<Chain key={key} />));
  expect(references).toHaveLength(3000);
  expect(await countAlive(references)).toBeLessThan(30);
});

test('1,000 updates of one chain leave only the last few behind', async () => {
  const { rerender } = render(app(<Chain />));
  for (let count = 0; count < 1000; count++) {
    act(() => latest.change());
    rerender(app(<Chain />));
  }
  expect(references.length).toBeGreaterThan(3000);
  expect(await countAlive(references)).toBeLessThan(30);
});
