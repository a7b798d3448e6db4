export { mapValues as default } from '../../../recompose/pick.js';
