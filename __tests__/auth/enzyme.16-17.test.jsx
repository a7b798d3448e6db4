import { Auth, authHoc, AuthProvider } from 'enfold';
import { mount, shallow } from '../support/enzyme.js';
import { ADMIN } from './support.jsx';

const Panel = () => <p>panel</p>;
const Guarded = authHoc(Panel);

test('shallow finds the base with admin, and the fallback without', () => {
  expect(shallow(<Guarded admin />).find(Panel)).toHaveLength(1);
  expect(shallow(<Guarded />).text()).toBe('Please log in to continue.');
});

test.each([
  ['authHoc', <Guarded key="hoc" />],
  [
    '<Auth>',
    <Auth key="element">
      <Panel />
    </Auth>,
  ],
])('mount finds what %s guards, until the user signs out', (_form, guard) => {
  const wrapper = mount(<AuthProvider user={ADMIN}>{guard}</AuthProvider>);
  expect(wrapper.find(Panel).text()).toBe('panel');
  expect(wrapper.setProps({ user: null }).find(Panel)).toHaveLength(0);
  wrapper.unmount();
});

test('mount takes the provider as its wrappingComponent', () => {
  const options = { wrappingComponent: AuthProvider, wrappingComponentProps: { user: ADMIN } };
  const wrapper = mount(<Guarded />, options);
  expect(wrapper.find(Panel).prop('user')).toBe(ADMIN);
  wrapper.unmount();
});
