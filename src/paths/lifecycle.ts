export { lifecycle as default } from '../recompose/lifecycle.js';
