export { wrapDisplayName as default } from '../../recompose/entry/names.js';
