export { rxjsConfig as default } from '../../recompose/configs/rxjs.js';
