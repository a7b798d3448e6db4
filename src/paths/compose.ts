export { compose as default } from '../core/forms/compose.js';
