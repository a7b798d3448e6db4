import { act, render } from '@testing-library/react';
import { Theme, ThemeProvider } from 'enfold';
import fc from 'fast-check';
import { DocumentTheme } from '../../recipes/document-theme.tsx';
import { MODES } from '../support/forms.jsx';

const icons = { light: '/light.svg', dark: '/dark.svg' };
const TOUCH_ICON = '<link rel="apple-touch-icon" href="/touch.png">';
const HEADS = [
  [],
  ['<link rel="icon" href="/old.ico">'],
  ['<link rel="Shortcut Icon" href="old.ico">', '<link rel="icon" sizes="32x32" href="old.png">'],
];

const pages = fc.record({ head: fc.constantFrom(...HEADS), lang: fc.constantFrom(null, '', 'fr') });
const steps = fc.array(fc.tuple(fc.constantFrom('light', 'dark'), fc.constantFrom('en', 'pt-BR')));

test.each(MODES)('the icons and lang follow, and unmounting restores the page, %s', (_, Root) => {
  const html = document.documentElement;
  fc.assert(
    fc.property(pages, steps, (before, sequence) => {
      document.head.innerHTML = TOUCH_ICON + before.head.join('');
      if (before.lang === null) html.removeAttribute('lang');
      else html.lang = before.lang;

      let setMode;
      const page = (lang) => (
        <ThemeProvider scope="none">
          <DocumentTheme lang={lang} icons={icons} />
          <Theme>{(theme) => void (setMode = theme.setMode)}</Theme>
        </ThemeProvider>
      );
      const { rerender, unmount } = render(page('en'), { wrapper: Root });
      for (const [mode, lang] of sequence) {
        rerender(page(lang));
        act(() => setMode(mode));
        const hrefs = [...document.head.children].map((link) => link.getAttribute('href'));
        expect(hrefs).toEqual(['/touch.png', ...Array(before.head.length || 1).fill(icons[mode])]);
        expect(html.lang).toBe(lang);
      }
      unmount();
      expect(document.head.innerHTML).toBe(TOUCH_ICON + before.head.join(''));
      expect(html.getAttribute('lang')).toBe(before.lang);
    }),
  );
});
