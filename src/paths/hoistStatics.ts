export { hoistStatics as default } from '../recompose/hoistStatics.js';
