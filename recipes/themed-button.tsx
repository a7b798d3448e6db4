/**
 * A button with a base style, a style mapped from the theme, and a replaceable element.
 *
 * @example <ThemedButton as="a" href="/pricing" outlined>Pricing</ThemedButton>
 */
'use client';
import { useStyle } from 'enfold';
import type { Styles } from 'enfold';
import { forwardRef } from 'react';
import type { ComponentPropsWithRef, CSSProperties, ElementType, ReactElement } from 'react';

const base: CSSProperties = {
  display: 'inline-block',
  border: '1px solid',
  fontSize: 'inherit',
  lineHeight: 1.25,
  textDecoration: 'none',
  cursor: 'pointer',
};

const styles: Styles = {
  default: ({ theme: { color, number, string } }) => ({
    ...base,
    padding: `${number.spacing}px ${number.spacing * 2}px`,
    borderColor: color.primary,
    borderRadius: number.radius,
    backgroundColor: color.primary,
    color: color.onPrimary,
    fontFamily: string.fontFamily,
  }),
  outlined: ({ theme }) => ({ backgroundColor: 'transparent', color: theme.color.text }),
  disabled: { opacity: 0.5, cursor: 'not-allowed' },
};

export type ThemedButtonProps<As extends ElementType = 'button'> = {
  /** A tag or a component, whose props the button then takes. Default: `'button'`. */
  as?: As;
  outlined?: boolean;
} & Omit<ComponentPropsWithRef<As>, 'as'>;

export const ThemedButton = forwardRef<HTMLButtonElement, ThemedButtonProps>(
  function ThemedButton(props, ref) {
    const { as: Element = 'button', outlined, ...rest } = props;
    const style = useStyle(styles, { outlined, disabled: rest.disabled, style: rest.style });
    // A <button> without a type submits the form around it, which only a `formAction` asks for.
    const defaults = Element === 'button' && !rest.formAction && ({ type: 'button' } as const);
    return <Element {...defaults} {...rest} style={style} ref={ref} />;
  },
) as <As extends ElementType = 'button'>(props: ThemedButtonProps<As>) => ReactElement;
