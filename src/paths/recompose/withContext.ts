export { withContext as default } from '../../recompose/entry/context.js';
