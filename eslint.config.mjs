import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

export default ts.config(
  { ignores: ['**/dist/', 'site/', 'test/apps/sandbox/'] },
  js.configs.recommended,
  ts.configs.recommended,
  lit['flat/recommended'],
  wc['flat/recommended'],
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  // Tests and scripts run in Node and pass functions to a browser.
  { ignores: ['src/'], languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['test/integration/project/testing/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['test/browser/**'],
    languageOptions: { globals: globals.mocha },
    // Chai asserts through getters.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
);
