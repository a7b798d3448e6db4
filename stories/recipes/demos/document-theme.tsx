import { ThemeProvider, useTheme } from 'enfold';
import { useEffect, useState } from 'react';
import { DocumentTheme } from '../../../recipes/document-theme';
import { Card, Choice } from '../../frame/parts';

const icon = (shape: string) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16">${shape}</svg>`)}`;

const icons = {
  light: icon('<circle cx="8" cy="8" r="6" fill="orange"/>'),
  dark: icon('<path d="M14 10A6.5 6.5 0 1 1 6 2a6 6 0 0 0 8 8" fill="plum"/>'),
};

function Settings() {
  const { resolvedMode, setMode } = useTheme();
  const [lang, setLang] = useState('en');

  // The story is in a frame, which has no tab. So this draws one, from what the document says.
  const [tab, setTab] = useState<{ lang: string; icon?: string }>();
  useEffect(() => {
    const link = document.querySelector<HTMLLinkElement>('link[rel=icon]');
    setTab({ lang: document.documentElement.lang, icon: link?.href });
  }, [lang, resolvedMode]);

  return (
    <Card title="This document">
      <DocumentTheme lang={lang} icons={icons} />
      <Choice label="Mode" options={['light', 'dark']} value={resolvedMode} onChange={setMode} />
      <Choice label="Language" options={['en', 'en-GB', 'de']} value={lang} onChange={setLang} />
      <div className="well row">
        <span className="browser-tab row">
          <img src={tab?.icon} alt="Favicon" width={18} height={18} />
          <code>{`<html lang="${tab?.lang}">`}</code>
        </span>
      </div>
    </Card>
  );
}

/** Has a mode of its own, which starts as the page's. */
export function Demo() {
  const { mode } = useTheme();
  return (
    <ThemeProvider key={mode} defaultMode={mode}>
      <Settings />
    </ThemeProvider>
  );
}
