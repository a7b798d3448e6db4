export { componentFromProp as default } from '../recompose/componentFromProp.js';
