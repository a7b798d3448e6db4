export { onlyUpdateForKeys as default } from '../../recompose/entry/links.js';
