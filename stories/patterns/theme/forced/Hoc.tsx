import { withTheme } from 'enfold';
import { ModePicker } from './view';

// On a forced page, setMode only calls onModeChange.
export const Picker = withTheme(ModePicker);
