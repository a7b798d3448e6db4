export { fromRenderProps as default } from '../core/fromRenderProps.js';
