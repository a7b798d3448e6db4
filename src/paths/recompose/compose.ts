export { compose as default } from '../../recompose/entry/helpers.js';
