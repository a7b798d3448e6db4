export { setStatic as default } from '../recompose/setStatic.js';
