export { defaultProps as default } from '../../recompose/entry/links.js';
