import { ThemeProvider } from 'enfold';
import type { ThemeMode } from 'enfold';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Card, Choice } from '../../../frame/parts';

import '../theme.css';

const PAGES = ['Library', 'Cinema'] as const;

export function Site({ children }: { children: ReactNode }) {
  const [page, setPage] = useState<(typeof PAGES)[number]>('Library');
  const [asked, setAsked] = useState<ThemeMode>();
  const isCinema = page === 'Cinema';

  return (
    <ThemeProvider
      // Without a mode, the visitor's own choice is back.
      mode={isCinema ? 'dark' : undefined}
      onModeChange={setAsked}
      defaultMode="light"
    >
      <Card
        title="Films"
        aside={<Choice label="Page" options={PAGES} value={page} onChange={setPage} />}
      >
        <div className="token-preview">
          {isCinema ? 'The cinema is always dark.' : 'The library follows your choice.'}
        </div>
        {children}
        <small role="status">Last asked for: {asked ?? 'nothing'}</small>
      </Card>
    </ThemeProvider>
  );
}
