export { withReducer as default } from '../../recompose/entry/links.js';
