export { withHandlers as default } from '../../recompose/entry/links.js';
