import { useTheme } from 'enfold';
import { TokenEditor } from './view';

export function Editor() {
  // { theme, updateTheme, mode, resolvedMode, setMode }
  const value = useTheme();

  return <TokenEditor {...value} />;
}
