export { getContext as default } from '../../recompose/entry/context.js';
