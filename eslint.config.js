import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import tseslint from 'typescript-eslint';

const forbidImports = (message, ...regexes) => ({
  'no-restricted-imports': ['error', { patterns: regexes.map((regex) => ({ regex, message })) }],
});

export default tseslint.config(
  { ignores: ['dist', '.cache', 'reference'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: {
      globals: { console: 'readonly', performance: 'readonly', process: 'readonly', URL: 'readonly' },
    },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      // An interface keeps its name in hovers and errors, where an alias would give way to what it stands for.
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
    },
  },
  {
    files: ['{src,codegen,generated,examples,scripts,bench}/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  {
    files: ['{src,codegen}/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/resolver-next': [createTypeScriptImportResolver()],
      'import-x/extensions': ['.ts'],
      'import-x/ignore': ['node_modules', '/generated/'],
    },
    rules: { 'import-x/no-cycle': 'error', 'max-lines': ['error', 400] },
  },
  {
    files: ['{src,generated}/**/*.ts'],
    rules: forbidImports(
      'The run time has no dependencies, and does not use the generator.',
      '^[^.]',
      '/codegen/',
    ),
  },
  {
    files: ['src/core/**/*.ts'],
    rules: forbidImports(
      'The core imports only itself.',
      '^[^.]',
      '/(codegen|generated|linalg|complex|geometry|sparse)/',
    ),
  },
  {
    files: ['src/linalg/**/*.ts'],
    rules: forbidImports(
      'Complex, sparse and geometric code builds on linalg, which imports only the core and generated code.',
      '^[^.]',
      '/(codegen|complex|geometry|sparse)[/.]',
      '/decompositions\\.js',
    ),
  },
  {
    // In a hot method `arguments` allocates nothing where a rest parameter may, and `Array()` avoids pretenuring.
    files: ['**/generated/**/*.ts'],
    rules: { 'prefer-rest-params': 'off', '@typescript-eslint/no-array-constructor': 'off' },
  },
);
