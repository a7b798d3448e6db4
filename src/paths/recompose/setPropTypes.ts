export { setPropTypes as default } from '../../recompose/entry/helpers.js';
