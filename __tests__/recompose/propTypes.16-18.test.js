import { compose, setPropTypes, withProps } from 'enfold';
import PropTypes from 'prop-types';
import { takeLogs } from '../support/console.js';
import { observeEnhancer } from '../support/forms.jsx';

test('propTypes in mid-chain are checked against the props at that place', () => {
  const types = setPropTypes({ size: PropTypes.number });
  observeEnhancer(compose(withProps({ size: 'big' }), types, withProps({ size: 1 })));
  expect(takeLogs()).toEqual([expect.stringContaining('Invalid prop `size` of type `string`')]);
});
