export { fromRenderProps as default } from '../../recompose/entry/components.js';
