export { compose as default } from '../core/compose.js';
