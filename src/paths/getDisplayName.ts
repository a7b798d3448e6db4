export { getDisplayName as default } from '../core/wrapper/getDisplayName.js';
