export { withState as default } from '../patterns/state/withState.js';
