export { componentFromProp as default } from '../../recompose/entry/components.js';
