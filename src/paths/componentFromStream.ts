export {
  componentFromStream as default,
  componentFromStreamWithConfig,
} from '../recompose/streams/componentFromStream.js';
