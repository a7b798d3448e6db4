export { pick as default } from '../../../recompose/pick.js';
