import { ThemeProvider as EmotionProvider, useTheme as useEmotionTheme } from '@emotion/react';
import Button from '@mui/material/Button';
import Container from '@mui/material/Container';
import Fade from '@mui/material/Fade';
import * as mui from '@mui/material/styles';
import { render } from '@testing-library/react';
import { ThemeProvider } from 'enfold';
import { EmotionBridge } from 'enfold/emotion';
import { MuiBridge } from 'enfold/mui';
import { takeLogs } from '../support/console.js';

const Mui = (props) => (
  <MuiBridge createTheme={mui.createTheme} ThemeProvider={mui.ThemeProvider} {...props} />
);

let seen;
function Content() {
  seen = { emotion: useEmotionTheme(), mui: mui.useTheme() };
  return (
    <Container>
      <Fade in>
        <Button disableRipple>Save</Button>
      </Fade>
    </Container>
  );
}

const nest = (...layers) =>
  layers.reduceRight((inner, Layer) => <Layer>{inner}</Layer>, <Content />);
const Tokens = (theme) => (props) => <ThemeProvider scope="none" theme={theme} {...props} />;

test.each(['breakpoints', 'palette', 'shadows', 'spacing', 'transitions', 'typography', 'vars'])(
  'inside MuiBridge, a token group %s reaches Emotion and leaves Material UI its own',
  (name) => {
    const group = { small: '1px', primary: 'red', values: 'few' };
    render(nest(Tokens({ [name]: group }), Mui));
    const own = JSON.stringify(seen.mui[name]);
    render(nest(Tokens({ [name]: group }), Mui, EmotionBridge, EmotionBridge));
    expect(seen.emotion[name]).toMatchObject(group);
    expect(JSON.stringify(seen.mui[name])).toBe(own);
    expect(seen.mui.color.primary).toBe('#2563eb');
  },
);

test('providers inside both bridges still have their say', () => {
  const outer = [Tokens({ breakpoints: { phone: 480 } }), Mui, EmotionBridge];
  render(nest(...outer, Tokens({ color: { primary: '#f00' } }), Mui));
  expect(seen.mui.palette.primary.main).toBe('#f00');

  render(nest(...outer, (props) => <EmotionProvider theme={{ own: 1 }} {...props} />));
  expect(seen.emotion).toMatchObject({ own: 1, breakpoints: { phone: 480 } });
});

test.each([
  ['a theme', mui.createTheme()],
  ['a scoped theme', { [mui.THEME_ID]: mui.createTheme() }],
])("Material UI's own provider with %s works on either side of EmotionBridge", (_, theme) => {
  const Own = (props) => <mui.ThemeProvider theme={theme} {...props} />;
  for (const order of [
    [Own, EmotionBridge],
    [EmotionBridge, Own],
  ]) {
    render(nest(...order));
    expect([seen.emotion.color.primary, seen.mui.palette.primary.main]).toEqual([
      '#2563eb',
      '#1976d2',
    ]);
  }
});

test('with no Material UI theme at all, development names the cure', () => {
  expect(() => render(nest(EmotionBridge))).toThrow(TypeError);
  expect(takeLogs().join()).toMatch(/enfold: <EmotionBridge> is around.*Put <MuiBridge>/);
});

describe('colorSchemes', () => {
  const mount = (mode, options) => {
    const Forced = (props) => <ThemeProvider mode={mode} scope="none" {...props} />;
    render(nest(Forced, (props) => <Mui options={options} {...props} />));
    return seen.mui.palette;
  };
  afterEach(() => localStorage.clear());

  test.each([
    ['light', 'dark', '#111'],
    ['dark', 'light', '#222'],
  ])(
    'in %s mode, give that scheme over our tokens, whatever Material UI stored',
    (mode, other, main) => {
      localStorage.setItem('mui-mode', other);
      const schemeOf = (secondary) => ({ palette: { secondary: { main: secondary } } });
      const colorSchemes = { light: schemeOf('#111'), dark: schemeOf('#222') };
      expect(mount(mode, { colorSchemes, defaultColorScheme: other })).toMatchObject({
        mode,
        primary: { main: '#2563eb' },
        secondary: { main },
      });
    },
  );

  test("with variables, keep a scheme's opacity, and with nativeColor its notation", () => {
    const dark = {
      opacity: { inputPlaceholder: 0.1 },
      palette: { primary: { main: 'oklch(0.5 0.3 20)' } },
    };
    const palette = mount('dark', { cssVariables: { nativeColor: true }, colorSchemes: { dark } });
    expect([palette.primary.main, seen.mui.opacity.inputPlaceholder]).toEqual([
      'oklch(0.5 0.3 20)',
      0.1,
    ]);
  });
});
