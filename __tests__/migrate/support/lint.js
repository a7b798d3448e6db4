import { Linter } from 'eslint';
import hooks from 'eslint-plugin-react-hooks';
import * as parser from '@typescript-eslint/parser';

const linter = new Linter();

/** What the rules of hooks say of a source, and `others`. */
export const lint = (source, others = {}) =>
  linter
    .verify(source, {
      languageOptions: { parser, parserOptions: { ecmaFeatures: { jsx: true } } },
      linterOptions: { reportUnusedDisableDirectives: 'off' },
      plugins: { 'react-hooks': hooks },
      rules: {
        'react-hooks/rules-of-hooks': 'error',
        'react-hooks/exhaustive-deps': 'error',
        ...others,
      },
    })
    .map(({ line, message }) => `${line}: ${message}`);
