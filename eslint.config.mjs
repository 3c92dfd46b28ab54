import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const PROTOCOL = { regex: '^vscode', message: 'Only lsp/ speaks the protocol.' };
const SYSTEM = {
  regex: '^node:(fs|child_process|os|process)',
  message: 'The analysis is a plain library: file access is injected.',
};

/** Keeps a layer from importing the layers above it. docs/architecture.md gives the reasons. */
function layer(folder, forbiddenFolders, ...patterns) {
  const upward = { regex: `^(\\.\\./)+(${forbiddenFolders.join('|')})/`, message: 'Imports point one way.' };
  return {
    files: [`server/src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [upward, ...patterns] }] },
  };
}

const ENTRIES = ['lsp', 'cli', 'system'];

export default defineConfig(
  { ignores: ['dist/', '.cache/'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['client/**/*.ts', 'server/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  layer('text', [...ENTRIES, 'features', 'workspace', 'languages', 'core'], PROTOCOL, SYSTEM),
  layer('core', [...ENTRIES, 'features', 'workspace', 'languages'], PROTOCOL, SYSTEM),
  layer('languages/blitzmax', [...ENTRIES, 'features', 'workspace', 'd'], PROTOCOL, SYSTEM),
  layer('languages/d', [...ENTRIES, 'features', 'workspace', 'blitzmax'], PROTOCOL, SYSTEM),
  layer('workspace', [...ENTRIES, 'features', 'languages'], PROTOCOL, SYSTEM),
  layer('features', [...ENTRIES, 'languages'], PROTOCOL, SYSTEM),
  layer('system', ['lsp', 'cli', 'features'], PROTOCOL),
  layer('lsp', ['cli']),
  layer('cli', ['languages'], PROTOCOL),
);
