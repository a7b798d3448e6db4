import * as enfold from 'enfold';
import { chainsOf } from '../chains.mjs';

const { compose, withFetcher, withHistory, withTheme, withToggle } = enfold;

export const chains = {
  ...chainsOf(enfold),
  patterns: compose(
    withHistory(0, { name: 'history' }),
    withToggle({ initial: true }),
    withFetcher('users', async () => []),
    withTheme,
  ),
};
