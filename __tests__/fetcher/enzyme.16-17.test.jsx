import { Fetcher, withFetcher } from 'enfold';
import { act } from 'react-dom/test-utils';
import { mount, shallow } from '../support/enzyme.js';

const Users = ({ usersFetcher }) => <p>{usersFetcher.data}</p>;
const Enhanced = withFetcher('users', async () => 'loaded', { initialData: 'initial' })(Users);

test('shallow finds the base of withFetcher, with its props', () => {
  expect(
    shallow(<Enhanced />)
      .find(Users)
      .prop('usersFetcher').data,
  ).toBe('initial');
});

test('mount finds the base, and sees what it fetches', async () => {
  const wrapper = mount(<Enhanced />);
  await act(() => wrapper.find(Users).prop('fetchUsers')());
  expect(wrapper.update().find(Users).text()).toBe('loaded');
  wrapper.unmount();
});

test('shallow renders the function of <Fetcher>', () => {
  const render = ({ loading }) => <p>{String(loading)}</p>;
  expect(shallow(<Fetcher fetch={() => 1} fetchOnMount render={render} />).text()).toBe('true');
});
