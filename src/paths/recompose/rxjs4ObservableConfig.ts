export { rxjs4Config as default } from '../../recompose/configs/rxjs4.js';
