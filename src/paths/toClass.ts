export { toClass as default } from '../recompose/toClass.js';
