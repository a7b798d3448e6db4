export { renderNothing as default } from '../recompose/renderNothing.js';
