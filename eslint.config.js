// @ts-check

import js from '@eslint/js';
import stylistic from '@stylistic/eslint-plugin';
import globals from 'globals';

const GRAMMAR_FUNCTIONS = [
  'alias', 'blank', 'choice', 'field', 'grammar', 'optional', 'prec', 'repeat', 'repeat1', 'reserved', 'RustRegex',
  'seq', 'sym', 'token',
];

export default [
  // `tree-sitter init` writes the loader of the Node binding.
  { ignores: ['**/target/', '**/build/', '**/.venv/', 'bindings/node/index.js'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.nodeBuiltin },
    plugins: { '@stylistic': stylistic },
    rules: {
      'eqeqeq': 'error',
      'no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      'no-var': 'error',
      'prefer-const': 'error',
      '@stylistic/comma-dangle': ['error', 'always-multiline'],
      '@stylistic/eol-last': 'error',
      '@stylistic/indent': ['error', 2],
      '@stylistic/max-len': ['error', { code: 120 }],
      '@stylistic/no-trailing-spaces': 'error',
      '@stylistic/quotes': ['error', 'single', { avoidEscape: true, allowTemplateLiterals: 'always' }],
      '@stylistic/semi': 'error',
    },
  },
  {
    files: ['**/grammar.js', '**/grammar/**/*.js'],
    languageOptions: { globals: Object.fromEntries(GRAMMAR_FUNCTIONS.map(name => [name, 'readonly'])) },
  },
  {
    files: ['editors/vscode/src/**'],
    languageOptions: { sourceType: 'commonjs', globals: globals.node },
  },
  {
    // These tests pass functions to a page.
    files: ['test/integration/browser/**', 'test/integration/vscode/**'],
    languageOptions: { globals: globals.browser },
  },
];
