export { onlyUpdateForKeys as default } from '../recompose/onlyUpdateForKeys.js';
