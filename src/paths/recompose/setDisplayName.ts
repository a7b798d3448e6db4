export { setDisplayName as default } from '../../recompose/entry/helpers.js';
