export { xstreamConfig as default } from '../../recompose/configs/xstream.js';
