import * as library from 'recompact';
import { chainsOf } from '../chains.mjs';

export const chains = chainsOf(library);
