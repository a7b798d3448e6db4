export { withStateHandlers as default } from '../recompose/withStateHandlers.js';
