import js from '@eslint/js';
import compat from '@koddsson/eslint-plugin-tscompat';
import browserslist from 'browserslist';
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
    plugins: { compat },
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      'compat/tscompat': ['error', { browserslist: browserslist(undefined, { env: 'usable' }) }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // Each of these checks for a newer API before it uses it. Safari has touch events only on phones.
    files: [
      'src/dom/{labelled-by,slots}.ts',
      'src/modules/haptics/index.ts',
      'src/modules/preload/preload.ts',
      'src/modules/shared/{is-rendered,popup/popup}.ts',
      'src/modules/swipe/{touches,whose-touch}.ts',
    ],
    rules: { 'compat/tscompat': 'off' },
  },
  // Tests and scripts run in Node and pass functions to a browser.
  { ignores: ['src/'], languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['test/integration/project/testing/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['test/browser/**', 'test/core/*.js'],
    languageOptions: { globals: globals.mocha },
    // Chai asserts through getters.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
);
