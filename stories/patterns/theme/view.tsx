import { getContrastRatio } from '@mui/material/styles';
import { ThemeProvider, useTheme } from 'enfold';
import type { ThemeValue } from 'enfold';
import type { ReactNode } from 'react';
import { Card, Choice } from '../../frame/parts';
import { Swatches } from '../../frame/Swatches';
import { Buttons } from './Buttons';
import './theme.css';

export interface Args {
  primary: string;
  radius: number;
}

const COLORS = { Violet: '#5b3fd9', Teal: '#0f766e', Rose: '#be123c', Amber: '#fbbf24' };
const MODES = ['light', 'dark', 'system'] as const;

const colorsFor = (primary: string) => ({
  primary,
  onPrimary: getContrastRatio(primary, '#fff') >= 4.5 ? '#ffffff' : '#000000',
});

/** Gives the editor a theme and a mode of its own, which starts as the page's. */
export function App({ primary, radius, children }: Args & { children: ReactNode }) {
  const theme = { color: colorsFor(primary), number: { radius } };
  const { mode } = useTheme();
  return (
    <ThemeProvider key={mode} theme={theme} defaultMode={mode}>
      {children}
    </ThemeProvider>
  );
}

export function TokenEditor({ theme, updateTheme, mode, setMode }: ThemeValue) {
  const slider = (token: 'radius' | 'spacing', min: number, max: number) => (
    <label className="token-row">
      <code>number.{token}</code>
      <input
        type="range"
        min={min}
        max={max}
        value={theme.number[token]}
        onChange={(event) => updateTheme({ number: { [token]: event.target.valueAsNumber } })}
      />
      <span className="muted" aria-hidden>
        {theme.number[token]}
      </span>
    </label>
  );

  return (
    <Card
      title="Tokens"
      aside={<Choice label="Mode" options={MODES} value={mode} onChange={setMode} />}
    >
      <div className="token-row">
        <code>color.primary</code>
        <Swatches
          label="color.primary"
          colors={COLORS}
          value={theme.color.primary}
          onChange={(primary) => updateTheme({ color: colorsFor(primary) })}
        />
      </div>
      {slider('radius', 0, 24)}
      {slider('spacing', 4, 12)}
      <div className="token-preview">
        <Buttons />
      </div>
    </Card>
  );
}
