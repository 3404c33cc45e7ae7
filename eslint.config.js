import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const TESTS = ['**/*.test.{ts,tsx}', '**/*.test-d.ts', '**/test/**/*.{ts,tsx}'];
const NODE_MODULES = { group: ['node:*'], message: 'This code also runs in the browser.' };

/** Forbids the showcase's `layers` to import from the `forbidden` ones. */
function layering(layers, forbidden, ...more) {
  const upward = {
    regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
    message: 'Imports point one way: see docs/architecture.md.',
  };
  return {
    files: layers.map((layer) => `apps/showcase/src/${layer}/**`),
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns: [upward, ...more] }] },
  };
}

export default defineConfig(
  globalIgnores(['**/dist/', '**/coverage/', '**/fixtures/', '**/.scratch/']),
  js.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-unnecessary-condition': [
        'error',
        { allowConstantLoopConditions: 'only-allowed-literals' },
      ],
      // Passing on a caught error or an abort reason unchanged is the point, whatever its type.
      '@typescript-eslint/only-throw-error': [
        'error',
        { allowThrowingUnknown: true, allowThrowingAny: true },
      ],
      '@typescript-eslint/prefer-promise-reject-errors': [
        'error',
        { allowThrowingUnknown: true, allowThrowingAny: true },
      ],
    },
  },
  {
    // In a cycle, whether a value exists yet depends on which file was loaded first. Types may refer to each other.
    files: ['**/*.{js,ts,tsx}'],
    // Nothing imports these, so searching from them would only take time.
    ignores: ['**/*.test.*', '**/*.test-d.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.js', '.ts', '.tsx'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.tsx', '.js'] } })],
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },
  {
    files: ['packages/*/src/**'],
    ignores: TESTS,
    rules: {
      'no-console': 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^[^.]', message: 'The packages have no dependencies and use no Node API.' }] },
      ],
    },
  },
  {
    files: ['packages/observer-redis/src/**'],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [{ regex: '^(?!\\.|@patterns/observer$|redis$)', message: 'Import only its two peers.' }],
        },
      ],
    },
  },
  {
    files: ['packages/observer/src/react.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^(?!\\.|react$)', message: 'Import only React.' }] },
      ],
    },
  },
  layering(['scenarios'], ['readers', 'storage', 'services', 'cli', 'server', 'web'], NODE_MODULES),
  layering(['web'], ['readers', 'storage', 'services', 'cli', 'server'], NODE_MODULES),
  layering(['readers', 'storage', 'services'], ['cli', 'server', 'web']),
  // A reply has each notice in the command's words too.
  layering(['server'], ['cli(?!/shell/command-words)', 'web']),
  layering(['cli'], ['web']),
  {
    // Tests need no annotations, and misuse things on purpose.
    files: TESTS,
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-unsafe-argument': 'off',
      '@typescript-eslint/no-unsafe-assignment': 'off',
      '@typescript-eslint/no-unsafe-call': 'off',
      '@typescript-eslint/no-unsafe-member-access': 'off',
      '@typescript-eslint/no-unsafe-return': 'off',
      '@typescript-eslint/require-await': 'off',
      '@typescript-eslint/restrict-plus-operands': 'off',
      '@typescript-eslint/unbound-method': 'off',
    },
  },
);
