export { nest as default } from '../recompose/nest.js';
