// Lets tests import `enfold` and its deep paths by name, and get the TypeScript source.
const path = require('node:path');
const { entryPoints } = require('../../scripts/entry-points.js');

const source = path.join(__dirname, '../../src');

module.exports = (request, options) => {
  const [, isOurs, name = 'index'] = /^(enfold)(?:\/([\w/]+)(?:\.js)?)?$/.exec(request) ?? [];
  if (isOurs) return path.join(source, `${entryPoints()[name]}.ts`);
  const inSource = options.basedir.startsWith(source) && request.startsWith('.');
  return options.defaultResolver(inSource ? request.replace(/\.js$/, '.ts') : request, options);
};
