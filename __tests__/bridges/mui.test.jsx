import { act, render, screen } from '@testing-library/react';
import { Theme, ThemeProvider } from 'enfold';
import { MuiBridge } from 'enfold/mui';
import { expectRenderError } from '../support/console.js';

// Version 4 on React 16 and 17, the current one on 18 and 19.
const library = REACT_MAJOR < 18 ? '@material-ui/core' : '@mui/material';
const mui = require(`${library}/styles`);
const { default: Button } = require(`${library}/Button`);

/**
 * jsdom neither resolves variables nor orders style sheets as a browser does, so this reads the
 * rule that colours the Button. browser/ checks the colour on screen.
 */
function buttonColour() {
  const button = screen.getByRole('button');
  if (REACT_MAJOR >= 18) return getComputedStyle(button).getPropertyValue('--variant-containedBg');
  const name = [...button.classList].find((each) => each.includes('containedPrimary'));
  const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]);
  return rules.findLast((rule) => rule.selectorText === `.${name}`).style['background-color'];
}

function mount(bridge = () => ({})) {
  const live = {};
  const Probe = () => ((live.mui = mui.useTheme()), null);
  const app = () => (
    <ThemeProvider
      theme={{ color: { primary: 'rgb(255, 0, 0)' } }}
      darkTheme={{ color: { primary: 'rgb(0, 255, 0)' } }}
    >
      <MuiBridge createTheme={mui.createTheme} ThemeProvider={mui.ThemeProvider} {...bridge()}>
        <Button variant="contained" color="primary" disableRipple>
          Save
        </Button>
        <Probe />
      </MuiBridge>
      <Theme>{(value) => void Object.assign(live, value)}</Theme>
    </ThemeProvider>
  );
  const { rerender } = render(app());
  return Object.assign(live, { rerender: () => rerender(app()) });
}

test(`a Button of ${library} changes colour with the mode and the tokens`, () => {
  const live = mount();
  expect(buttonColour()).toBe('rgb(255, 0, 0)');
  act(() => live.setMode('dark'));
  expect(buttonColour()).toBe('rgb(0, 255, 0)');
  act(() => live.updateTheme({ color: { primary: 'rgb(0, 0, 255)' } }));
  expect(buttonColour()).toBe('rgb(0, 0, 255)');
});

test("the mode selects Material UI's own palette, and each token has its place", () => {
  const live = mount();
  expect(live.mui.palette.divider).toBe('rgba(0, 0, 0, 0.12)');
  act(() => live.setMode('dark'));
  act(() =>
    live.updateTheme({
      color: { onPrimary: '#111', background: '#222', text: '#333' },
      number: { radius: 7, spacing: 5 },
      string: { fontFamily: '"Sample Sans", serif' },
    }),
  );
  expect(live.mui).toMatchObject({
    palette: {
      divider: 'rgba(255, 255, 255, 0.12)',
      primary: { contrastText: '#111' },
      background: { default: '#222' },
      text: { primary: '#333' },
    },
    shape: { borderRadius: 7 },
    typography: { button: { fontFamily: '"Sample Sans", serif' } },
  });
  expect(parseInt(live.mui.spacing(2))).toBe(10);
});

test.each([
  ['an object', () => ({ palette: { secondary: { main: '#ffffff' } } })],
  ['a function', () => (theme) => ({ palette: { secondary: { main: theme.color.onPrimary } } })],
])('inline options, as %s, are merged in and make no new theme', (_, options) => {
  const live = mount(() => ({ options: options() }));
  const first = live.mui;
  expect(first.palette).toMatchObject({
    primary: { main: 'rgb(255, 0, 0)' },
    secondary: { main: '#ffffff' },
  });
  live.rerender();
  act(() => live.updateTheme({ unrelated: 1 }));
  expect(live.mui).toBe(first);
});

test.each(['rgb(37 99 235)', 'oklch(54.61% 0.2152 262.88)', 'HSL(221.2deg 83.2% 53.3%)'])(
  'the colour %s gets the shades of its hex form, as a token and in the options',
  (primary) => {
    const live = mount(() => ({
      options: ({ color }) => ({ palette: { secondary: { main: color.primary } } }),
    }));
    act(() => live.updateTheme({ color: { primary } }));
    const { light, dark } = mui.createTheme({ palette: { primary: { main: '#2563eb' } } }).palette
      .primary;
    const shades = { main: 'rgb(37, 99, 235)', light, dark };
    expect(live.mui.palette).toMatchObject({ primary: shades, secondary: shades });
  },
);

test("a token cannot leave Material UI's declaration", () => {
  const live = mount();
  act(() => live.updateTheme({ string: { fontFamily: 'a;position:fixed;}</style>' } }));
  expect(live.mui.typography.fontFamily).not.toMatch(/[;}<]/);
});

test.each(['createTheme', 'ThemeProvider'])('a missing %s is reported', (prop) => {
  const message = `<MuiBridge> needs Material UI's ${prop}, but got undefined`;
  expectRenderError(() => mount(() => ({ [prop]: undefined })), message);
});
