export { getDisplayName as default } from '../../recompose/entry/names.js';
