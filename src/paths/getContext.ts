export { getContext as default } from '../recompose/getContext.js';
