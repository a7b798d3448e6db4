export { withHandlers as default } from '../recompose/withHandlers.js';
