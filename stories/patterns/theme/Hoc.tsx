import { withTheme } from 'enfold';
import { TokenEditor } from './view';

// Injects theme, updateTheme, mode, resolvedMode and setMode.
export const Editor = withTheme(TokenEditor);
