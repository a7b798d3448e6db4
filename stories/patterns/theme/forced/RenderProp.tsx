import { Theme } from 'enfold';
import { ModePicker } from './view';

// On a forced page, setMode only calls onModeChange.
export const Picker = () => (
  <Theme>{(value) => <ModePicker {...value} />}</Theme>
);
