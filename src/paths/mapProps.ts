export { mapProps as default } from '../recompose/mapProps.js';
