// enzyme with the adapter of the lane, for `*.16-17.test.jsx`.
import { configure } from 'enzyme';

const Adapter = require(
  REACT_MAJOR === 16 ? 'enzyme-adapter-react-16' : '@wojtekmaj/enzyme-adapter-react-17',
);
configure({ adapter: new Adapter() });

export { mount, shallow } from 'enzyme';
