const { FlatCompat } = require('@eslint/eslintrc');
const { recommended } = require('@eslint/js').configs;

const compat = new FlatCompat({ baseDirectory: __dirname, recommendedConfig: recommended });
module.exports = compat.config(require('./.eslintrc.js'));
