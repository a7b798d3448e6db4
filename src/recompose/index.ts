export { mapProps } from './mapProps.js';
export { withHandlers } from './withHandlers.js';
export { withProps } from './withProps.js';
