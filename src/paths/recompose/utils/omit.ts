export { omit as default } from '../../../recompose/pick.js';
