export { pure as default } from '../../recompose/entry/links.js';
