import { useTheme } from 'enfold';
import { ModePicker } from './view';

export function Picker() {
  // On a forced page, setMode only calls onModeChange.
  const value = useTheme();

  return <ModePicker {...value} />;
}
