/** @jest-environment node */
import { runInNewContext } from 'node:vm';
import { css, styleHoc, ThemeProvider, ThemeScript } from 'enfold';
import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { renderToString } from 'react-dom/server';

const parse = (element) => JSDOM.fragment(renderToString(element));

const awkward = fc.string({
  minLength: 1,
  unit: fc.constantFrom('</script>', '</style>', '<!--', '<script>', ...'};"\'\\\n\0\u2028$&a'),
});

/** Runs the script with nothing around it but `globals`, and returns what it put on <html>. */
function runScript(props, globals) {
  const { childNodes } = parse(<ThemeScript {...props} />);
  expect(childNodes).toHaveLength(1);
  const html = { dataset: {}, style: {} };
  runInNewContext(`window=this;${childNodes[0].text}`, {
    document: { documentElement: html },
    ...globals,
  });
  expect(html.style.colorScheme).toBe(html.dataset.theme);
  return html.dataset.theme;
}

test('the script reads any key, and falls back as the provider does', () => {
  const modes = ['light', 'dark', 'system'];
  const stored = fc.constantFrom(...modes, null, '', 'DARK', '"dark"', 'dark\n', 'darkness');
  const defaults = fc.constantFrom(...modes, undefined);
  fc.assert(
    fc.property(awkward, stored, defaults, fc.boolean(), (storageKey, value, defaultMode, dark) => {
      const mode = modes.includes(value) ? value : (defaultMode ?? 'system');
      const globals = {
        localStorage: { getItem: (key) => (key === storageKey ? value : null) },
        matchMedia: () => ({ matches: dark }),
      };
      const expected = mode === 'dark' || (mode === 'system' && dark) ? 'dark' : 'light';
      expect(runScript({ storageKey, defaultMode }, globals)).toBe(expected);
    }),
    { numRuns: 150 },
  );
});

test('the script needs neither storage nor matchMedia', () => {
  expect(runScript({ storageKey: 'mode' })).toBe('light');
  expect(runScript({ storageKey: 'mode', defaultMode: 'dark' })).toBe('dark');
});

test.each([
  [{ mode: 'dark', storageKey: 'mode' }, 'dark'],
  [{ mode: 'light' }, 'light'],
  [{ mode: 'system' }, 'dark'],
  [{ storageKey: 'mode' }, 'light'],
])('with %j and attribute="class", the script makes the page %s', (props, expected) => {
  const script = renderToString(<ThemeScript {...props} attribute="class" />);
  const { window } = new JSDOM(`<html class="own light dark">${script}`, {
    url: 'http://localhost',
    runScripts: 'dangerously',
    beforeParse(page) {
      page.localStorage.setItem('mode', 'light');
      page.matchMedia = () => ({ matches: true });
    },
  });
  const { className, dataset } = window.document.documentElement;
  expect([className, dataset.theme]).toEqual([`own ${expected}`, expected]);
});

test('a server writes quotes in a token as they are, and never calls `storage`', () => {
  const storage = { getItem: jest.fn(), setItem: jest.fn() };
  const theme = { font: `"A & B", 'C>D'` };
  const page = parse(<ThemeProvider theme={theme} storageKey="mode" storage={storage} />);
  expect(page.textContent).toContain(`--font:${theme.font};`);
  expect(page.firstChild.getAttributeNames()).toEqual([]);
  expect(storage.getItem).not.toHaveBeenCalled();
});

test('a token or its name cannot end the <style> element or its rule', () => {
  const count = (text, char) => text.replace(/\\.|"(?:[^"\\]|\\.)*"/gs, '').split(char).length;
  const sheetOf = (theme) => parse(<ThemeProvider theme={theme} />);
  const plain = sheetOf({ a: 1 }).textContent;
  fc.assert(
    fc.property(awkward, awkward, (name, value) => {
      const { childNodes, textContent } = sheetOf({ [name]: value.replace(/'/g, '') });
      expect(childNodes).toHaveLength(1);
      expect(textContent).not.toContain('<');
      for (const char of '};') expect(count(textContent, char)).toBe(count(plain, char));
    }),
  );
});

test.each([
  [
    'a template',
    css`
      color: ${({ theme }) => theme.color.text};
    `,
  ],
  ['a function', ({ theme }) => ({ color: theme.color.text })],
])('a token in %s adds no declaration to a style attribute', (_, entry) => {
  const Text = styleHoc({ default: entry })('p');
  const page = parse(
    <ThemeProvider theme={{ color: { text: 'red; position: fixed' } }}>
      <Text />
    </ThemeProvider>,
  );
  expect(page.querySelector('p').getAttribute('style')).toBe('color:red\\3b  position: fixed');
});
