import javascript from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';
import { noIgnoredResult } from './scripts/eslint/no-ignored-result.js';

const FORWARD_REFERENCE_MESSAGE = 'forwardRef hides a cycle. Move what both sides need into a third module.';

export default defineConfig(
  globalIgnores(['**/dist/', 'coverage/', 'data/', 'web/app/generated.ts']),
  { linterOptions: { reportUnusedDisableDirectives: 'error' } },
  javascript.configs.recommended,
  {
    files: ['**/*.{js,mjs,cjs}'],
    // Scripts import the rest of what they need from node: modules.
    languageOptions: {
      globals: { console: 'readonly', fetch: 'readonly', process: 'readonly', URL: 'readonly' },
    },
  },
  {
    files: ['**/*.{ts,tsx,mts,cts}'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { strata: { rules: { 'no-ignored-result': noIgnoredResult } } },
    rules: {
      'strata/no-ignored-result': 'error',
      'no-restricted-syntax': [
        'error',
        { selector: 'ImportSpecifier[imported.name="forwardRef"]', message: FORWARD_REFERENCE_MESSAGE },
        { selector: 'MemberExpression[property.name="forwardRef"]', message: FORWARD_REFERENCE_MESSAGE },
      ],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': [
        'error',
        { allowNumber: true, allowAny: false, allowBoolean: false, allowNullish: false, allowRegExp: false },
      ],
      // A Nest module is a class with nothing but a decorator or a static method.
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      // Nest and TypeORM declare their options, and we our GraphQL types, as classes that stand for shapes.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      '@typescript-eslint/no-extraneous-class': 'off',
      // safeTry needs `async function*` to return a ResultAsync, whether or not the body awaits or yields.
      '@typescript-eslint/require-await': 'off',
      'require-yield': 'off',
    },
  },
  {
    // The root's tsconfig.json leaves out the specs that lie beside the source.
    files: ['src/**/*.spec.ts'],
    languageOptions: { parserOptions: { projectService: false, project: 'test/tsconfig.json' } },
  },
  {
    // An example's own tsconfig.json finds strata-server only after an install.
    files: ['examples/**/*.ts'],
    languageOptions: { parserOptions: { projectService: false, project: 'examples/tsconfig.lint.json' } },
  },
  {
    // These export what is deprecated, and show that it still works.
    files: ['src/index.ts', 'src/compat/**/*.ts', 'test/release/consumer/**/*.ts'],
    rules: { '@typescript-eslint/no-deprecated': 'off' },
  },
  {
    files: ['**/*.spec.{ts,tsx}', 'test/**/*.ts', 'examples/*/test/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'off',
      // GraphQL replies are untyped.
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-unsafe-argument': 'off',
      '@typescript-eslint/no-unsafe-assignment': 'off',
      '@typescript-eslint/no-unsafe-call': 'off',
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
      '@typescript-eslint/no-unsafe-member-access': 'off',
      '@typescript-eslint/no-unsafe-return': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowAny: true, allowNumber: true }],
    },
  },
);
