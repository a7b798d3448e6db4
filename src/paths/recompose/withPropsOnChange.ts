export { withPropsOnChange as default } from '../../recompose/entry/links.js';
