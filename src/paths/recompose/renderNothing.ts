export { renderNothing as default } from '../../recompose/entry/classes.js';
