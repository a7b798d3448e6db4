export { withPropsOnChange as default } from '../recompose/withPropsOnChange.js';
