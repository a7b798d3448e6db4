export { setPropTypes as default } from '../recompose/setPropTypes.js';
