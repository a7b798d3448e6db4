export { mostConfig as default } from '../../recompose/configs/most.js';
