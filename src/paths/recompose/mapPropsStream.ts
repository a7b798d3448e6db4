export {
  mapPropsStream as default,
  mapPropsStreamWithConfig,
} from '../../recompose/entry/streams.js';
