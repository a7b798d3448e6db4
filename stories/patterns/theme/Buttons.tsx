import styled from '@emotion/styled';
import MuiButton from '@mui/material/Button';
import { createTheme, ThemeProvider } from '@mui/material/styles';
import { EmotionBridge, variants } from 'enfold/emotion';
import { MuiBridge } from 'enfold/mui';

// Plain CSS reads the tokens as variables.
const plain = {
  padding: 'calc(var(--number-spacing) * 1px) calc(var(--number-spacing) * 2px)',
  border: 0,
  borderRadius: 'calc(var(--number-radius) * 1px)',
  background: 'var(--color-primary)',
  color: 'var(--color-onPrimary)',
  font: '500 14px/1.75 var(--string-fontFamily)',
  cursor: 'pointer',
};

const EmotionButton = styled.button(
  variants({
    default: ({ theme: { color, number, string } }) => ({
      padding: `${number.spacing}px ${number.spacing * 2}px`,
      border: 0,
      borderRadius: number.radius,
      background: color.primary,
      color: color.onPrimary,
      font: `500 14px/1.75 ${string.fontFamily}`,
      cursor: 'pointer',
      '&:hover': { filter: 'brightness(0.9)' },
    }),
  }),
);

export const Buttons = () => (
  <>
    <button style={plain}>Plain</button>
    <EmotionBridge>
      <EmotionButton>Emotion</EmotionButton>
    </EmotionBridge>
    <MuiBridge createTheme={createTheme} ThemeProvider={ThemeProvider}>
      <MuiButton variant="contained" disableElevation sx={{ px: 2, py: 1, textTransform: 'none' }}>
        Material UI
      </MuiButton>
    </MuiBridge>
  </>
);
