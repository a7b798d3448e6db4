export { setDisplayName as default } from '../recompose/setDisplayName.js';
