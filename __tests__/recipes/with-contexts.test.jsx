import { render } from '@testing-library/react';
import fc from 'fast-check';
import { Component, createContext, createRef, StrictMode } from 'react';
import { CurrencyContext, LocaleContext } from '../../recipes/with-contexts.tsx';
import { Price, withContexts } from '../../recipes/with-contexts.tsx';

test('a class always has the current value of every context, beside its own props', () => {
  const [A, B, C] = [createContext(), createContext(), createContext('default')];
  class Base extends Component {
    render = () => null;
  }
  const Enhanced = withContexts({ a: A, b: B, c: C })(Base);
  const ref = createRef();
  // One element throughout, so that only the contexts can update it.
  const element = <Enhanced own="kept" a="overridden" ref={ref} />;
  const { rerender } = render(<div />);

  fc.assert(
    fc.property(fc.anything(), fc.nat(2), (a, b) => {
      rerender(
        <StrictMode>
          <A.Provider value={a}>
            <B.Provider value={b}>{element}</B.Provider>
          </A.Provider>
        </StrictMode>,
      );
      expect(ref.current.props).toEqual({ own: 'kept', a, b, c: 'default' });
    }),
  );
});

test('Price formats for the locale and the currency', () => {
  expect(render(<Price amount={1234.5} />).container.textContent).toBe('$1,234.50');
  const { container } = render(
    <LocaleContext.Provider value="de-DE">
      <CurrencyContext.Provider value="EUR">
        <Price amount={1234.5} />
      </CurrencyContext.Provider>
    </LocaleContext.Provider>,
  );
  expect(container.textContent).toBe('1.234,50\u00a0€');
});
