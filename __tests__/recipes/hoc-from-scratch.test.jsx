import { act, render } from '@testing-library/react';
import fc from 'fast-check';
import { Component, createRef } from 'react';
import * as recipe from '../../recipes/hoc-from-scratch.tsx';
import { MODES, observeEnhancer } from '../support/forms.jsx';

const someProps = fc.dictionary(fc.constantFrom('a', 'b', 'c'), fc.integer());

class Tally extends Component {
  state = { count: 0 };
  render = () => `${this.props.label} ${this.state.count}`;
}

describe.each([
  ['by hand', recipe.overridePropsByHand, recipe.neverUpdateByHand],
  ['with enfold', recipe.overrideProps, recipe.neverUpdate],
])('%s', (_, overrideProps, neverUpdate) => {
  test.each(MODES)("overrides win over the caller's props, and the rest pass, %s", (_, Root) => {
    fc.assert(
      fc.property(someProps, someProps, (overrides, props) => {
        const base = observeEnhancer(overrideProps(overrides), { props, Root });
        expect(base.current).toEqual({ ...props, ...overrides });
      }),
    );
  });

  test.each(MODES)('no new props render the base again, %s', (_, Root) => {
    fc.assert(
      fc.property(someProps, fc.array(someProps, { minLength: 1 }), (props, later) => {
        const base = observeEnhancer(neverUpdate, { props, Root });
        const renders = base.seen.length;
        later.forEach((next) => base.rerender(next));
        expect(base.seen).toHaveLength(renders);
        expect(base.current).toEqual(props);
      }),
    );
  });

  test('both are named after the base and forward a ref, and its own state still updates it', () => {
    const Frozen = neverUpdate(Tally);
    const Fixed = overrideProps({ label: 'Fixed' })(Frozen);
    const ref = createRef();
    const { container } = render(<Fixed ref={ref} />);
    act(() => ref.current.setState({ count: 1 }));
    expect(container.textContent).toBe('Fixed 1');
    expect(Fixed.displayName).toMatch(/^\w+\(\w+\(Tally\)\)$/);
  });
});
