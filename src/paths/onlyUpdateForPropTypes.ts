export { onlyUpdateForPropTypes as default } from '../recompose/onlyUpdateForPropTypes.js';
