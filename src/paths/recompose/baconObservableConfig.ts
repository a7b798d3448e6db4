export { baconConfig as default } from '../../recompose/configs/bacon.js';
