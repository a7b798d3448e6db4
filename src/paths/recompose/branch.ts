export { branch as default } from '../../recompose/entry/links.js';
