export { toRenderProps as default } from '../../recompose/entry/components.js';
