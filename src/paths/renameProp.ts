export { renameProp as default } from '../recompose/renameProp.js';
