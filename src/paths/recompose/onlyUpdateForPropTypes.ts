export { onlyUpdateForPropTypes as default } from '../../recompose/entry/links.js';
