export { hoistStatics as default } from '../../recompose/entry/helpers.js';
