export { createSink as default } from '../recompose/createSink.js';
