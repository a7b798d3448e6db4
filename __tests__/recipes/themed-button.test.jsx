import { fireEvent, render, screen } from '@testing-library/react';
import { ThemeProvider } from 'enfold';
import fc from 'fast-check';
import { createRef, forwardRef } from 'react';
import { ThemedButton } from '../../recipes/themed-button.tsx';

test("the theme's tokens become the style, live, over the base style", () => {
  const color = fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255)).map((c) => `rgb(${c.join(', ')})`);
  const theme = fc.record({
    color: fc.record({ primary: color, onPrimary: color, text: color }),
    number: fc.record({ radius: fc.integer({ min: 1, max: 40 }) }),
  });
  const { rerender } = render(<div />);
  fc.assert(
    fc.property(theme, fc.boolean(), (tokens, outlined) => {
      rerender(
        <ThemeProvider theme={tokens} scope="none">
          <ThemedButton outlined={outlined}>Save</ThemedButton>
        </ThemeProvider>,
      );
      const { primary, onPrimary, text } = tokens.color;
      const { style } = screen.getByText('Save');
      expect(style.backgroundColor).toBe(outlined ? 'transparent' : primary);
      expect(style.color).toBe(outlined ? text : onPrimary);
      expect([style.borderRadius, style.cursor]).toEqual([`${tokens.number.radius}px`, 'pointer']);
    }),
  );
});

test("the caller's style wins, and `disabled` reaches both the style and the element", () => {
  render(<ThemedButton disabled style={{ color: 'red' }} />);
  const { disabled, style } = screen.getByRole('button');
  expect([disabled, style.color, style.opacity]).toEqual([true, 'red', '0.5']);
});

test('it submits a form only when asked to', () => {
  const onSubmit = jest.fn((event) => event.preventDefault());
  render(
    <form onSubmit={onSubmit}>
      <ThemedButton>Cancel</ThemedButton>
      <ThemedButton type="submit">Save</ThemedButton>
    </form>,
  );
  fireEvent.click(screen.getByText('Cancel'));
  expect(onSubmit).toHaveBeenCalledTimes(0);
  fireEvent.click(screen.getByText('Save'));
  expect(onSubmit).toHaveBeenCalledTimes(1);
});

test.each([
  ['a tag', 'a'],
  ['a component', forwardRef((props, ref) => <a {...props} ref={ref} />)],
])('%s can replace the element, and gets the ref but no prop of ours', (_, as) => {
  const ref = createRef();
  render(<ThemedButton as={as} href="/pricing" outlined ref={ref} />);
  expect(ref.current).toBe(screen.getByRole('link'));
  expect(ref.current.getAttributeNames()).toEqual(['href', 'style']);
});
