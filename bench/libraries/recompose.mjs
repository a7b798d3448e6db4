import * as library from 'recompose';
import { chainsOf } from '../chains.mjs';

export const chains = chainsOf(library);
