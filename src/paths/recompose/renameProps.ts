export { renameProps as default } from '../../recompose/entry/links.js';
