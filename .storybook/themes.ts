import { create } from 'storybook/theming/create';

const common = {
  brandTitle:
    '<span style="display:flex;align-items:center;gap:9px;font-size:19px;letter-spacing:-.02em">' +
    '<img src="./favicon.svg" alt="" width="24" height="24">enfold</span>',
  brandUrl: './',
  brandTarget: '_self',
  fontBase: 'Inter, system-ui, sans-serif',
  fontCode: 'ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace',
  appBorderRadius: 10,
  inputBorderRadius: 8,
};

type Colors = Record<'page' | 'surface' | 'line' | 'text' | 'muted' | 'accent' | 'wash', string>;

const themeOf = (base: 'light' | 'dark', colors: Colors) =>
  create({
    ...common,
    base,
    colorPrimary: colors.accent,
    colorSecondary: colors.accent,
    appBg: colors.surface,
    appContentBg: colors.surface,
    appHoverBg: colors.wash,
    appPreviewBg: colors.page,
    appBorderColor: colors.line,
    textColor: colors.text,
    textMutedColor: colors.muted,
    barBg: colors.surface,
    barTextColor: colors.muted,
    barHoverColor: colors.accent,
    barSelectedColor: colors.accent,
    booleanBg: colors.page,
    booleanSelectedBg: colors.wash,
    buttonBg: colors.page,
    buttonBorder: colors.line,
    inputBg: colors.surface,
    inputBorder: colors.line,
    inputTextColor: colors.text,
  });

/** Storybook's own interface, in the colours of stories/styles/tokens.css. */
export const themes = {
  light: themeOf('light', {
    page: '#faf9f7',
    surface: '#ffffff',
    line: '#e5e2dd',
    text: '#1d1b22',
    muted: '#615d6b',
    accent: '#5b3fd9',
    wash: '#efebff',
  }),
  dark: themeOf('dark', {
    page: '#131217',
    surface: '#1c1b22',
    line: '#32303c',
    text: '#f0eef5',
    muted: '#a9a5b6',
    accent: '#ae9fff',
    wash: '#2b2647',
  }),
};
