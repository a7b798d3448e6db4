export { lifecycle as default } from '../../recompose/entry/classes.js';
