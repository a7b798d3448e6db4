import { compose, History, State, Toggle, withHandlers, withHistory, withProps } from 'enfold';
import { withState, withToggle } from 'enfold';
import { mount, shallow } from '../support/enzyme.js';

const Base = ({ onClick }) => <button onClick={onClick} />;
const Enhanced = compose(
  withProps(() => ({ fresh: {} })),
  withState('count', 'setCount', 0),
  withToggle,
  withHistory({ clicks: 0 }),
  withHandlers({
    onClick: (props) => () => {
      props.setCount(props.count + props.step);
      props.toggle();
      props.pushHistory({ clicks: props.clicks + 1 });
    },
  }),
)(Base);

describe.each([
  ['mount', mount],
  ['shallow', shallow],
])('%s', (_, render) => {
  test('finds the base of a chain, and follows its props and state', () => {
    const wrapper = render(<Enhanced step={1} />);
    wrapper.setProps({ step: 5 });
    const { fresh, onClick } = wrapper.find(Base).props();
    const click = () => wrapper.find(render === mount ? 'button' : Base).simulate('click');
    click();
    click();
    click();
    const props = wrapper.find(Base).props();
    expect(props).toMatchObject({ count: 15, toggledOn: true, clicks: 3, onClick });
    expect(props.fresh).toBe(fresh);
  });

  test.each([
    [State, ({ value, setValue }) => [value, () => setValue(true)]],
    [Toggle, ({ on, toggle }) => [on, toggle]],
    [History, ({ state, pushHistory }) => [state, () => pushHistory(true)]],
  ])('follows the render prop of %p', (Pattern, pick) => {
    const wrapper = render(
      <Pattern initial={false}>
        {(given) => <button hidden={pick(given)[0]} onClick={pick(given)[1]} />}
      </Pattern>,
    );
    wrapper.find('button').simulate('click');
    expect(wrapper.find('button').prop('hidden')).toBe(true);
  });
});

test('a wrapper is found by its display name and by itself', () => {
  const Small = withToggle(Base);
  const wrapper = mount(
    <div>
      <Small />
    </div>,
  );
  expect(wrapper.find('withToggle(Base)')).toHaveLength(1);
  expect(wrapper.find(Small).childAt(0).is(Base)).toBe(true);
});
