import { TextDecoder } from 'node:util';

// magic-string needs it as it loads, and jsdom has none.
globalThis.TextDecoder ??= TextDecoder;

export const { migrate } = require('../../../src/migrate/index.ts');
