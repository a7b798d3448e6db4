import { render } from '@testing-library/react';
import * as enfold from 'enfold';
import PropTypes from 'prop-types';
import { Component, createRef, forwardRef } from 'react';
import { MODES } from '../support/forms.jsx';
import { foldingEnhancers, sampleEnhancers } from './support/samples.js';
import { agree } from './support/worlds.js';

const { compose, setDisplayName, setPropTypes, withProps } = enfold;
const samples = sampleEnhancers(enfold);
const except = (...names) => Object.keys(samples).filter((name) => !names.includes(name));
const keepBase = except('renderComponent', 'renderNothing');

class Panel extends Component {
  static propTypes = { id: PropTypes.any };
  render = () => <p>{this.props.title}</p>;
}

const foreign = (Base) => forwardRef((props, ref) => <Base {...props} ref={ref} />);

/** How many components stand between a mounted class and the root. */
function depthOf(instance) {
  let depth = -1;
  const own = instance._reactInternals ?? instance._reactInternalFiber;
  for (let fiber = own.return; fiber; fiber = fiber.return) depth++;
  return depth;
}

test.each(except())('%s has the display name that it has in recompose', (name) =>
  agree(({ lib }) => {
    const Base = Object.assign(() => null, { displayName: 'Base', propTypes: {} });
    return lib.getDisplayName(sampleEnhancers(lib)[name](Base));
  }),
);

test('so have the components that the helpers make', () =>
  agree(({ lib }) =>
    [
      lib.createSink(() => {}),
      lib.componentFromProp('as'),
      lib.componentFromStream((props$) => props$),
      lib.nest(Panel, 'div'),
      lib.toRenderProps(lib.withProps({})),
    ].map((made) => lib.getDisplayName(made)),
  ));

describe.each(MODES)('%s', (_, Root) => {
  test.each(keepBase)('%s renders a class whose render is an arrow, with no warning', (name) => {
    const Enhanced = samples[name](Panel);
    const view = render(<Enhanced id={1} title="a" />, { wrapper: Root });
    view.rerender(<Enhanced id={2} title="b" />);
    expect(view.container.innerHTML).toBe('<p>b</p>');
  });
});

test.each(except('renderComponent', 'renderNothing', 'lifecycle', 'toClass'))(
  '%s forwards a ref, and names its base',
  (name) => {
    const Enhanced = samples[name](Panel);
    const ref = createRef();
    render(<Enhanced ref={ref} />);
    expect(ref.current).toBeInstanceOf(Panel);
    expect(Enhanced.WrappedComponent).toBe(Panel);
  },
);

test.each(except('renderComponent', 'renderNothing', 'toClass'))(
  '%s applies the defaultProps that an app sets on it',
  (name) => {
    const Enhanced = samples[name](Panel);
    Enhanced.defaultProps = { title: 'default' };
    expect(render(<Enhanced />).container.textContent).toBe('default');
  },
);

test('the plain enhancers are one component, with setDisplayName and setPropTypes among them', () => {
  const marks = [setDisplayName('Middle'), setPropTypes({ id: PropTypes.number })];
  const links = Object.values(foldingEnhancers(enfold)).flatMap((link) => [link, ...marks]);
  const Enhanced = compose(...links, withProps({}))(Panel);
  const ref = createRef();
  render(<Enhanced ref={ref} id={1} />);
  expect(depthOf(ref.current)).toBe(1);
});

test('folding resumes on either side of a boundary', () => {
  const run = Object.values(foldingEnhancers(enfold));
  const Enhanced = compose(...run, foreign, ...run)(Panel);
  const ref = createRef();
  render(<Enhanced ref={ref} />);
  expect(depthOf(ref.current)).toBe(3);
});
