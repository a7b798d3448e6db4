export { createSink as default } from '../../recompose/entry/classes.js';
