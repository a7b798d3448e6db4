export {
  componentFromStream as default,
  componentFromStreamWithConfig,
} from '../../recompose/entry/streams.js';
