export { defaultProps as default } from '../recompose/defaultProps.js';
