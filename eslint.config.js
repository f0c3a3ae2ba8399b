import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each folder of lib may import. docs/architecture.md explains the layers. */
const BELOW = {
  declare: [],
  text: ['declare'],
  model: ['declare'],
  parse: ['declare', 'model'],
  sources: ['declare', 'text', 'model', 'parse'],
  style: ['declare', 'text'],
  help: ['declare', 'text', 'model', 'parse', 'sources', 'style'],
  completion: ['declare', 'text', 'model', 'parse', 'sources'],
  run: ['declare', 'text', 'model', 'parse', 'sources', 'style', 'help', 'completion'],
  docs: ['declare', 'text', 'model', 'help'],
  argv: ['declare', 'model', 'parse'],
  testing: ['declare', 'model', 'run'],
};

const layers = Object.entries(BELOW).map(([layer, allowed]) => {
  const others = Object.keys(BELOW).filter((other) => other !== layer && !allowed.includes(other));
  const pattern = {
    regex: `^(\\.\\./)+(${others.join('|')})/`,
    message: `lib/${layer} may import only: ${allowed.join(', ')}`,
  };
  return {
    files: [`lib/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: [pattern] }],
      'no-restricted-globals':
        layer === 'run' ? 'off' : ['error', { name: 'process', message: 'Only lib/run knows the process.' }],
    },
  };
});

export default defineConfig(
  globalIgnores(['dist', '**/build', 'coverage']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      // Finding control characters is what keeps them from the terminal.
      'no-control-regex': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['lib/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  layers,
);
