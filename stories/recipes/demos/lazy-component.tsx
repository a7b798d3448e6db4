import { useState } from 'react';
import { lazyComponent } from '../../../recipes/lazy-component';
import { Card, Choice } from '../../frame/parts';

const Chart = lazyComponent({
  Bars: () => import('./charts/Bars'),
  Line: () => import('./charts/Line'),
});

export function Demo() {
  const [view, setView] = useState<'Bars' | 'Line'>('Line');
  const choice = (
    <Choice label="Chart" options={['Line', 'Bars']} value={view} onChange={setView} />
  );
  return (
    <Card title="Visits this week" aside={choice}>
      <div className="bare well" style={{ height: 148 }}>
        <Chart view={view} values={[32, 54, 41, 68, 60, 92, 78]} />
      </div>
    </Card>
  );
}
