import { css } from 'enfold';

export const styles = {
  default: css<{ radius: number }>`
    --tone: ${(props) => props.theme.color.primary};
    padding: 3px 10px;
    border-radius: ${(props) => props.radius}px;
    background: color-mix(in srgb, var(--tone) 12%, white);
    color: var(--tone);
    font-size: 12px;
    font-weight: 600;
  `,
  darkMode: {
    background: 'color-mix(in srgb, var(--tone) 45%, black)',
    color: 'color-mix(in srgb, var(--tone) 25%, white)',
  },
  success: { '--tone': '#0e6b45' },
  danger: { '--tone': '#b3261e' },
  solid: { background: 'var(--tone)', color: 'white' },
};
