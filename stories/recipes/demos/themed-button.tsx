import { ThemeProvider } from 'enfold';
import { useState } from 'react';
import { ThemedButton } from '../../../recipes/themed-button';
import { Card } from '../../frame/parts';
import { Swatches } from '../../frame/Swatches';

const COLORS = { Violet: '#5b3fd9', Teal: '#0f766e', Rose: '#be123c' };

export function Demo({ radius }: { radius: number }) {
  const [primary, setPrimary] = useState(COLORS.Violet);
  const swatches = (
    <Swatches label="Primary" colors={COLORS} value={primary} onChange={setPrimary} />
  );
  return (
    <Card title="Theme" aside={swatches}>
      <ThemeProvider theme={{ color: { primary }, number: { radius } }}>
        <div className="well row wrap">
          <ThemedButton>Save</ThemedButton>
          <ThemedButton outlined>Preview</ThemedButton>
          <ThemedButton as="a" href="#pricing" outlined>
            Pricing
          </ThemedButton>
          <ThemedButton disabled>Delete</ThemedButton>
        </div>
      </ThemeProvider>
    </Card>
  );
}
