export { withReducer as default } from '../recompose/withReducer.js';
