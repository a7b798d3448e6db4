export { flattenProp as default } from '../../recompose/entry/links.js';
