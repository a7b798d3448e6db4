export { renderComponent as default } from '../recompose/renderComponent.js';
