export { withState as default } from '../../recompose/entry/links.js';
