export { toRenderProps as default } from '../core/forms/toRenderProps.js';
