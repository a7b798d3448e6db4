export { renderComponent as default } from '../../recompose/entry/components.js';
