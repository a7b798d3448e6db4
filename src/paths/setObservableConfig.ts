export {
  setObservableConfig as default,
  config,
} from '../recompose/streams/setObservableConfig.js';
