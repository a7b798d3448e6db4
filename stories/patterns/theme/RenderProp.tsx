import { Theme } from 'enfold';
import { TokenEditor } from './view';

export const Editor = () => (
  <Theme>
    {/* { theme, updateTheme, mode, resolvedMode, setMode } */}
    {(value) => <TokenEditor {...value} />}
  </Theme>
);
