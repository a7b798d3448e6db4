export { shouldUpdate as default } from '../../recompose/entry/links.js';
