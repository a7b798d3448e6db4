import type { ThemeValue } from 'enfold';
import { Choice } from '../../../frame/parts';

export const MODES = ['light', 'dark', 'system'] as const;

export const ModePicker = ({ mode, resolvedMode, setMode }: ThemeValue) => (
  <div className="row spread">
    <span className="muted">Shown in {resolvedMode}</span>
    <Choice label="Mode" options={MODES} value={mode} onChange={setMode} />
  </div>
);
