export { pure as default } from '../recompose/pure.js';
