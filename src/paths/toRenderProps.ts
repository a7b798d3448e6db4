export { toRenderProps as default } from '../core/toRenderProps.js';
