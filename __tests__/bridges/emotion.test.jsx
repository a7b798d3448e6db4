import { css as emotionCss, ThemeProvider as EmotionProvider, useTheme } from '@emotion/react';
import styled from '@emotion/styled';
import { act, render, screen } from '@testing-library/react';
import { css, Theme, ThemeProvider } from 'enfold';
import { EmotionBridge, variants } from 'enfold/emotion';
import { observeHook } from '../support/forms.jsx';

const styleOfButton = () => getComputedStyle(screen.getByRole('button'));

function mount(children) {
  const live = {};
  render(
    <ThemeProvider
      theme={{ color: { primary: '#f00' } }}
      darkTheme={{ color: { primary: '#0f0' } }}
    >
      <EmotionBridge>{children}</EmotionBridge>
      <Theme>{(value) => void Object.assign(live, value)}</Theme>
    </ThemeProvider>,
  );
  return live;
}

test('a styled component reads the live theme', () => {
  const Button = styled.button(({ theme }) => ({ color: theme.color.primary }));
  const live = mount(<Button />);
  expect(styleOfButton().color).toBe('rgb(255, 0, 0)');
  act(() => live.setMode('dark'));
  expect(styleOfButton().color).toBe('rgb(0, 255, 0)');
  act(() => live.updateTheme({ color: { primary: '#00f' } }));
  expect(styleOfButton().color).toBe('rgb(0, 0, 255)');
});

test("an outer Emotion theme is kept, and a token cannot leave Emotion's declaration", () => {
  const Root = ({ children }) => (
    <EmotionProvider theme={{ own: 1 }}>
      <ThemeProvider theme={{ color: { primary: 'red}body{top:0' } }}>
        <EmotionBridge>{children}</EmotionBridge>
      </ThemeProvider>
    </EmotionProvider>
  );
  expect(observeHook(useTheme, { Root }).current).toMatchObject({
    own: 1,
    resolvedMode: 'light',
    color: { primary: String.raw`red\7d body\7b top:0` },
  });
});

describe('variants', () => {
  const Button = styled.button(
    variants({
      default: { top: 1, '& span': { left: 2 }, '@media screen': { right: 3 } },
      darkMode: emotionCss({ top: 4 }),
      primary: css`
        color: ${({ theme }) => theme.color.primary};
      `,
    }),
  );

  test('take selectors and media queries', () => {
    mount(
      <Button>
        <span>label</span>
      </Button>,
    );
    expect(getComputedStyle(screen.getByText('label')).left).toBe('2px');
    expect(styleOfButton()).toMatchObject({ top: '1px', right: '3px' });
  });

  test('follow their props and the mode, and stay off the DOM', () => {
    const live = mount(<Button primary />);
    act(() => live.setMode('dark'));
    expect(styleOfButton()).toMatchObject({ top: '4px', color: 'rgb(0, 255, 0)' });
    expect(screen.getByRole('button').getAttributeNames()).toEqual(['class']);
  });

  test('let the darkMode prop overrule the mode', () => {
    const live = mount(<Button darkMode={false} />);
    act(() => live.setMode('dark'));
    expect(styleOfButton().top).toBe('1px');
  });

  test('use the default theme without a bridge', () => {
    render(<Button primary />);
    expect(styleOfButton().color).toBe('rgb(37, 99, 235)');
  });

  test('refuse a flat style', () => {
    expect(() => variants({ color: 'red' })).toThrow(/variants needs an object or a function/);
  });
});
