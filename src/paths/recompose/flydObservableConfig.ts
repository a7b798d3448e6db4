export { flydConfig as default } from '../../recompose/configs/flyd.js';
