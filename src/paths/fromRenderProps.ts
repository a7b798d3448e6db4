export { fromRenderProps as default } from '../core/forms/fromRenderProps.js';
