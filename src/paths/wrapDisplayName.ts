export { wrapDisplayName as default } from '../recompose/wrapDisplayName.js';
