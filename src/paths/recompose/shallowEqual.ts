export { shallowEqual as default } from '../../core/values/shallowEqual.js';
