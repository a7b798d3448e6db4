import { Theme, ThemeProvider } from 'enfold';
import type { ThemeMode } from 'enfold';
import { useState } from 'react';
import { Card } from '../../../frame/parts';
import { ModePicker } from '../forced/view';
import '../theme.css';
import './cookie.css';

const modeIn = (cookies: string) =>
  /(?:^|; )sample-mode=(light|dark|system)(?:;|$)/.exec(cookies)?.[1] as ThemeMode | undefined;

const cookieStorage = {
  getItem: () => modeIn(document.cookie),
  setItem(key: string, mode: ThemeMode) {
    document.cookie = `${key}=${mode}; samesite=lax`;
  },
};

export function Page() {
  const [visit, setVisit] = useState(1);
  return (
    // A server would also pass modeIn(request.headers.cookie) as defaultMode.
    <ThemeProvider key={visit} storageKey="sample-mode" storage={cookieStorage} attribute="class">
      <Card title={`Visit ${visit}`}>
        <div className="token-preview">
          <span className="by-day">No class “dark” above me</span>
          <span className="by-night">Inside the class “dark”</span>
        </div>
        <Theme>{(value) => <ModePicker {...value} />}</Theme>
        <button className="button" onClick={() => setVisit(visit + 1)}>
          Visit again
        </button>
      </Card>
    </ThemeProvider>
  );
}
