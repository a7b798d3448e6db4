export {
  mapPropsStream as default,
  mapPropsStreamWithConfig,
} from '../recompose/streams/mapPropsStream.js';
