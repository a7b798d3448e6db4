export { withContext as default } from '../recompose/withContext.js';
