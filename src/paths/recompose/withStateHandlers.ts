export { withStateHandlers as default } from '../../recompose/entry/links.js';
