export { isClassComponent as default } from '../../recompose/isClassComponent.js';
