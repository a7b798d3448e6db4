const { mkdirSync, readFileSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const { transformSync } = require('@swc/core');

// Loose output is smaller and needs no symbols. It holds because the source iterates arrays only.
const ES5 = { swcrc: false, isModule: false, jsc: { target: 'es5', loose: true } };

/** Compiles `modules` of dist/cjs, and all that they require, to ES5 in dist/es5. */
exports.buildEs5 = (dist, modules) => {
  const found = new Set(modules);
  for (const module of found) {
    const source = readFileSync(path.join(dist, 'cjs', module), 'utf8');
    for (const [, request] of source.matchAll(/require\("(\.[^"]+)"\)/g)) {
      found.add(path.posix.join(path.posix.dirname(module), request));
    }
    const file = path.join(dist, 'es5', module);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, transformSync(source.replace(/^\/\/# sourceMappingURL.*/m, ''), ES5).code);
  }
};
