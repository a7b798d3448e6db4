// What enzyme sees of recompose, it sees of `enfold/recompose`.
import * as entry from 'enfold/recompose';
import PropTypes from 'prop-types';
import * as recompose from 'recompose';
import { takeLogs } from '../support/console.js';
import { mount, shallow } from '../support/enzyme.js';
import { sampleEnhancers } from './support/samples.js';

const View = Object.assign(({ tone }) => <b title={tone} />, {
  displayName: 'View',
  propTypes: {},
});

function agree(scenario) {
  const actual = scenario(entry);
  expect(takeLogs()).toEqual([]);
  const expected = scenario(recompose);
  takeLogs();
  expect(actual).toEqual(expected);
  return actual;
}

test.each(Object.keys(sampleEnhancers(entry)))(
  '%s alone gives the same tree',
  (name) =>
    void agree((lib) => {
      const Enhanced = sampleEnhancers(lib)[name](View);
      return [shallow, mount].map((render) => render(<Enhanced tone="red" />).debug());
    }),
);

test('renderNothing shows as Nothing', () => {
  const found = agree(({ branch, renderNothing }) => {
    const Hidden = branch(() => true, renderNothing)(View);
    return [shallow, mount].map((render) =>
      render(<Hidden />)
        .find('Nothing')
        .debug(),
    );
  });
  expect(found).toEqual(['<Nothing />', '<Nothing />']);
});

test("shallow takes a context, and runs a setter's callback", () => {
  const result = agree(({ getContext, withState }) => {
    const Reader = getContext({ tone: PropTypes.string })(View);
    const Stateful = withState('tone', 'setTone', 'red')(View);
    const wrapper = shallow(<Stateful />);
    let calls = 0;
    wrapper.prop('setTone')('blue', () => calls++);
    return [
      shallow(<Reader />, { context: { tone: 'green' } }).prop('tone'),
      wrapper.prop('tone'),
      calls,
    ];
  });
  expect(result).toEqual(['green', 'blue', 1]);
});

test.each([{}, { disableLifecycleMethods: true }])(
  'setProps reaches a blocker under shallow with %p',
  (options) =>
    void agree(({ shouldUpdate }) => {
      const Rising = shouldUpdate((props, next) => next.tone > props.tone)(View);
      const wrapper = shallow(<Rising tone={1} />, options);
      return [3, 0, 2, 2].map((tone) => wrapper.setProps({ tone }).prop('tone'));
    }),
);
