import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Holds the files of one layer to imports that run down: cli, extension → jobs → formats → core. */
function layer(files, above, packages = []) {
  const patterns = [
    { regex: `^(\\.\\./)+(src/)?(${above.join('|')})(/|$)`, message: 'Imports run down the layers.' },
    ...packages.map((regex) => ({ regex, message: 'This layer must run without that module.' })),
  ];
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['dist', '.cache', '.vscode-test'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['src/**/*.ts', 'webview/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  layer('src/core/**', ['formats', 'jobs', 'cli', 'extension'], ['^node:', '^vscode$']),
  layer('src/formats/**', ['jobs', 'cli', 'extension'], ['^vscode$']),
  layer('src/jobs/**', ['cli', 'extension'], ['^vscode$']),
  layer('src/cli/**', ['extension'], ['^vscode$']),
  layer('src/extension/**', ['cli']),
  layer('webview/**', ['cli', 'extension'], ['^node:', '^vscode$']),
);
