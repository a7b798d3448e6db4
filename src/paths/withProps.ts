export { withProps as default } from '../recompose/withProps.js';
