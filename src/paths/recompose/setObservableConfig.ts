export { storeConfig as default, config } from '../../recompose/streams/setObservableConfig.js';
