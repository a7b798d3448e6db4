export { flattenProp as default } from '../recompose/flattenProp.js';
