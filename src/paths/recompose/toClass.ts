export { toClass as default } from '../../recompose/entry/classes.js';
