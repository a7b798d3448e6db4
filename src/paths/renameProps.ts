export { renameProps as default } from '../recompose/renameProps.js';
