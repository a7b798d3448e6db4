export { nest as default } from '../../recompose/entry/components.js';
