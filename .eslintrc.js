const { createNodeResolver } = require('eslint-plugin-import-x');

const PATTERNS = ['state', 'toggle', 'fetcher', 'theme', 'history', 'auth', 'style'];
const MAY_USE = { toggle: ['state'], style: ['theme'] };

/** Forbids the files under `folder` to import from the named folders, or from the entry point. */
const forbid = (folder, others) => ({
  files: [`src/${folder}/**/*.ts`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^enfold|^(\\.\\./)+(index\\.js$|(patterns/)?(${others.join('|')})/)`,
            message: 'Imports run one way: bridges → patterns → core, and recompose → core.',
          },
        ],
      },
    ],
  },
});

module.exports = {
  root: true,
  ignorePatterns: [
    '**/dist/**',
    'storybook-static/**',
    'coverage/**',
    '__tests__/migrate/fixtures/**',
    '/*.js',
    '/recompose/**',
    '!/*.config.js',
    '!.eslintrc.js',
    '!.storybook',
  ],
  parser: '@typescript-eslint/parser',
  parserOptions: { ecmaVersion: 'latest', sourceType: 'module', ecmaFeatures: { jsx: true } },
  env: { browser: true, node: true, es2022: true },
  plugins: ['@typescript-eslint', 'react-hooks', 'import-x'],
  extends: ['eslint:recommended', 'plugin:@typescript-eslint/recommended'],
  rules: {
    eqeqeq: ['error', 'always', { null: 'ignore' }],
    'no-eval': 'error',
    'no-new-func': 'error',
    'react-hooks/rules-of-hooks': 'error',
    'react-hooks/exhaustive-deps': 'error',
    '@typescript-eslint/no-unused-vars': [
      'error',
      { ignoreRestSiblings: true, argsIgnorePattern: '^_' },
    ],
  },
  overrides: [
    {
      files: ['*.js', '*.jsx', '*.cjs', '*.mjs'],
      rules: { '@typescript-eslint/no-require-imports': 'off' },
    },
    { files: ['*.ts', '*.tsx'], rules: { '@typescript-eslint/consistent-type-imports': 'error' } },
    {
      files: ['__tests__/**/*.{js,jsx}'],
      env: { jest: true },
      globals: { REACT_MAJOR: 'readonly' },
    },
    {
      files: ['src/**/*.ts'],
      settings: {
        'import-x/extensions': ['.ts'],
        'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
        'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts'] } })],
      },
      rules: {
        'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }],
        '@typescript-eslint/explicit-module-boundary-types': 'error',
      },
    },
    {
      // Apps' types were inferred with the `{}` of @types/recompose.
      files: ['src/recompose/entry/*.ts'],
      rules: { '@typescript-eslint/no-empty-object-type': 'off' },
    },
    {
      files: ['src/**/*.ts'],
      excludedFiles: ['src/core/fold/**'],
      rules: {
        'no-restricted-syntax': [
          'error',
          {
            selector: 'ImportDeclaration[source.value=/\\u002Ffold\\u002F(?!index\\.js$)/]',
            message: 'Use the engine through core/fold/index.js.',
          },
        ],
      },
    },
    forbid('core', ['patterns', 'recompose', 'bridges', 'cli']),
    forbid('recompose', ['patterns', 'bridges', 'cli']),
    // The entry also takes the step of `withState`.
    forbid('recompose/entry', [...PATTERNS.filter((name) => name !== 'state'), 'bridges', 'cli']),
    forbid('hooks', ['patterns', 'recompose', 'bridges', 'cli', 'migrate', 'core/fold']),
    forbid('migrate', ['core', 'patterns', 'recompose', 'bridges', 'hooks', 'cli']),
    forbid('bridges', ['recompose', 'cli']),
    ...PATTERNS.map((name) =>
      forbid(`patterns/${name}`, [
        ...PATTERNS.filter((other) => other !== name && !MAY_USE[name]?.includes(other)),
        'recompose',
        'bridges',
        'cli',
      ]),
    ),
  ],
};
