import * as library from 'react-recompose';
import { chainsOf } from '../chains.mjs';

export const chains = chainsOf(library);
