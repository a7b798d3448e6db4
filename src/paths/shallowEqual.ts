export { shallowEqual as default } from '../core/shallowEqual.js';
