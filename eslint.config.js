import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each folder of lib may import. docs/architecture.md explains the layers. */
const CORE = ['messages', 'declare', 'text', 'model', 'parse'];
const BELOW = {
  messages: [],
  declare: ['messages'],
  text: ['messages', 'declare'],
  model: ['messages', 'declare'],
  parse: ['messages', 'declare', 'model'],
  style: ['messages', 'declare', 'text'],
  sources: [...CORE, 'style'],
  describe: CORE,
  help: [...CORE, 'style', 'describe'],
  errors: [...CORE, 'sources', 'style', 'describe'],
  completion: [...CORE, 'sources'],
  host: ['messages', 'declare'],
  run: [...CORE, 'sources', 'style', 'describe', 'help', 'errors', 'completion', 'host'],
  kinds: ['messages', 'declare', 'text', 'sources'],
  docs: [...CORE, 'describe', 'help'],
  argv: CORE,
  testing: [...CORE, 'host', 'run'],
  mcp: [...CORE, 'sources', 'describe', 'errors', 'host', 'run'],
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
        layer === 'host' ? 'off' : ['error', { name: 'process', message: 'Only lib/host knows the process.' }],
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
