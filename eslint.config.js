import { dirname, join, relative, sep } from 'node:path';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of lib. Each imports only from those in the rows above it. docs/architecture.md explains them. */
const LAYERS = [
  ['messages', 'text'],
  ['core/declare'],
  ['core/model'],
  ['core/parse'],
  ['core/sources'],
  ['host'],
  ['print'],
  ['features'],
  ['run'],
  ['mcp'],
  ['tools'],
  ['commands'],
  ['cli'],
];
/** The files that know the process: the host, and what a feature, the second front or the command does with it. */
const KNOW_THE_PROCESS = ['host', 'features', 'mcp', 'cli'];
const SEAM = 'features/feature.';

const lib = join(import.meta.dirname, 'lib');
const layerOf = (path) => LAYERS.findIndex((folders) => folders.some((folder) => path.startsWith(`${folder}/`)));
const featureOf = (path) => /^features\/([^/]+)\//.exec(path)?.[1];

/** Why one file of lib may not import another, if it may not. */
function objectionTo(importer, imported) {
  if (layerOf(importer) < 0) return undefined;
  if (layerOf(imported) > layerOf(importer)) return 'a folder imports only from those above it';
  if (layerOf(imported) < 0 && !importer.startsWith('cli/')) return 'the entry point is for programs';
  if (!featureOf(imported) || featureOf(imported) === featureOf(importer)) return undefined;
  if (featureOf(importer) || importer.startsWith(SEAM)) return 'a feature knows no other feature';
  if (importer.startsWith('run/') && importer !== 'run/features.ts') return 'only run/features.ts imports a feature';
  return undefined;
}

/** Unlike `no-restricted-imports`, this sees `import()` too, and goes by where a path leads. */
const oneWayImports = {
  create(context) {
    const inLib = (path) => relative(lib, path).replaceAll(sep, '/');
    const check = ({ source }) => {
      if (!String(source?.value).startsWith('.')) return;
      const imported = inLib(join(dirname(context.filename), source.value));
      const objection = objectionTo(inLib(context.filename), imported);
      if (objection) context.report({ node: source, message: `Not ${imported}: ${objection}.` });
    };
    return { 'ImportDeclaration, ImportExpression, TSImportType, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};

const layers = [
  {
    files: ['lib/**'],
    plugins: { layers: { rules: { 'one-way-imports': oneWayImports } } },
    rules: { 'layers/one-way-imports': 'error' },
  },
  {
    files: ['lib/**'],
    ignores: KNOW_THE_PROCESS.map((folder) => `lib/${folder}/**`),
    rules: { 'no-restricted-globals': ['error', { name: 'process', message: 'Ask the host.' }] },
  },
];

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
    files: ['lib/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  layers,
);
