export { mapProps as default } from '../../recompose/entry/links.js';
