export { renameProp as default } from '../../recompose/entry/links.js';
