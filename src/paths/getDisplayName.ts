export { getDisplayName as default } from '../core/getDisplayName.js';
