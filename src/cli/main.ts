#!/usr/bin/env node
import { join } from 'node:path';
import { run } from './run.js';

// Built as dist/cjs/cli/main.js.
const { ok, text } = run(process.argv.slice(2), process.cwd(), join(__dirname, '../../../recipes'));
if (ok) console.log(text);
else console.error(text);
process.exitCode = ok ? 0 : 1;
