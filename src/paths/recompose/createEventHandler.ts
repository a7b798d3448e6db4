export {
  createEventHandler as default,
  createEventHandlerWithConfig,
} from '../../recompose/streams/createEventHandler.js';
