import js from '@eslint/js';
import vue from 'eslint-plugin-vue';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const withoutLayoutRules = Object.fromEntries(
  Object.entries(vue.rules)
    .filter(([, rule]) => rule.meta.type === 'layout')
    .map(([name]) => [`vue/${name}`, 'off']),
);

export default defineConfig(
  globalIgnores(['out', 'dist', 'test-results', 'electron.vite.config.*.mjs']),
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/recommended'],
  {
    // Layout is Prettier's.
    rules: {
      ...withoutLayoutRules,
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { ignores: ['src-core/**', 'src-renderer/**'], languageOptions: { globals: globals.node } },
  { files: ['src-renderer/**', 'test/browser/**'], languageOptions: { globals: globals.browser } },
  {
    // In AssemblyScript `==` converts nothing, and an exported `let` is a global that the host assigns.
    files: ['src-core/kernel/assembly/**'],
    rules: { eqeqeq: 'off', 'prefer-const': 'off' },
  },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: typescript.parser } } },
  {
    // A promise that nobody awaits would take a host or the engine down when it fails.
    files: ['src-main/**/*.ts'],
    languageOptions: { parserOptions: { project: 'tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: { '@typescript-eslint/no-floating-promises': 'error', '@typescript-eslint/no-misused-promises': 'error' },
  },
);
