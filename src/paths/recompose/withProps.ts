export { withProps as default } from '../../recompose/entry/links.js';
