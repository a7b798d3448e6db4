import { withStyles } from '@material-ui/core/styles';
import { fireEvent, render } from '@testing-library/react';
import * as enfold from 'enfold';
import { mount, shallow } from '../support/enzyme.js';
import { createRef } from 'react';
import { sampleEnhancers } from './support/samples.js';

// From the rules, as jsdom's computed style misses a change to one.
const colorsOf = (node) =>
  [...document.styleSheets]
    .flatMap((sheet) => [...sheet.cssRules])
    .filter((rule) => node.matches(rule.selectorText) && rule.style.color)
    .map((rule) => rule.style.color);

test("Material UI's withStyles works between our enhancers, and passes a ref on", () => {
  const { compose, mapProps, withState } = enfold;
  const Button = compose(
    withState('color', 'setColor', 'red'),
    withStyles({ root: { color: (props) => props.color } }),
    mapProps(({ classes, setColor }) => ({
      className: classes.root,
      onClick: () => setColor('blue'),
    })),
  )('button');
  const ref = createRef();
  render(<Button ref={ref} />);
  expect(colorsOf(ref.current)).toEqual(['red']);
  fireEvent.click(ref.current);
  expect(colorsOf(ref.current)).toEqual(['blue']);
});

const { renderComponent, renderNothing, ...samples } = sampleEnhancers(enfold);
const Base = Object.assign(() => null, { propTypes: {} });
// These have a component between them and their base, and `shallow` stops at it.
const NEED_DIVE = ['branch', 'getContext', 'fromRenderProps', 'mapPropsStream'];

test.each(Object.keys(samples))('enzyme finds the base of %s', (name) => {
  const Enhanced = samples[name](Base);
  expect(
    mount(<Enhanced title="a" />)
      .find(Base)
      .prop('title'),
  ).toBe('a');
  const top = shallow(<Enhanced title="a" />);
  expect((NEED_DIVE.includes(name) ? top.dive() : top).find(Base).prop('title')).toBe('a');
});
