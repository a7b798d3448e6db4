export * from '../../recompose/entry/index.js';
