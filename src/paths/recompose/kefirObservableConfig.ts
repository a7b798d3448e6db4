export { kefirConfig as default } from '../../recompose/configs/kefir.js';
