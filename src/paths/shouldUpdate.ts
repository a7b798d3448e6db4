export { shouldUpdate as default } from '../recompose/shouldUpdate.js';
