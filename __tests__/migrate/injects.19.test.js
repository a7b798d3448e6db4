/** @jest-environment node */
import { migrate } from './support/migrate.js';

test('a foreign HOC inside injects stays as it is, with its import and its type arguments', () => {
  const before = `import { compose, injects, withState } from 'enfold';
import { connector, type StateProps } from './store';
import { View } from './View';

export default compose(
  injects<StateProps>(connector),
  withState('open', 'setOpen', false),
)(View);
`;
  const { text, findings } = migrate(before, 'Menu.tsx');
  expect(findings).toEqual([]);
  expect(text).toMatch(/import \{ injects\b.*\} from 'enfold';/);
  expect(text).toContain('injects<StateProps>(connector)(');
  expect(text).not.toContain('withState');
});
