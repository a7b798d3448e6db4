export { setStatic as default } from '../../recompose/entry/helpers.js';
