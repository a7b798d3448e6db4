export { branch as default } from '../recompose/branch.js';
