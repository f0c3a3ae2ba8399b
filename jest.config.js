import { ENTRIES } from './rolldown.config.js';

/** The slow suites have scripts of their own, which name their folder of spec/. `fast` stands for FAST. */
const { SUITE } = process.env;

/**
 * The folders whose tests nearly all run the source in Jest's own process. The others start processes or a compiler.
 * Of these, files of properties are skipped, and other properties get few cases.
 */
const FAST = ['commands', 'core', 'messages', 'print', 'run'];
const folders = SUITE === 'fast' ? FAST : [SUITE];

const sources = Object.entries(ENTRIES).map(([name, path]) => [
  name === 'index' ? '^argclass$' : `^argclass/${name}$`,
  `<rootDir>/lib/${path}.ts`,
]);

export default {
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': '<rootDir>/spec/support/transform.js' },
  roots: ['lib', 'spec', 'samples'],
  testMatch: SUITE ? folders.map((folder) => `<rootDir>/spec/${folder}/**/*.spec.ts`) : ['**/*.spec.ts'],
  testPathIgnorePatterns:
    SUITE === 'fast' ? ['properties\\.spec'] : SUITE ? [] : ['<rootDir>/spec/(process|shells|platforms)/'],
  modulePathIgnorePatterns: ['<rootDir>/spec/bench'],
  // Tests import the package by its name and get the source. Those that start a process get the build.
  moduleNameMapper: {
    ...Object.fromEntries(sources),
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  collectCoverageFrom: ['lib/**/*.ts'],
  // Jest would leave one core idle, and most tests wait for other processes anyway.
  maxWorkers: '100%',
  testTimeout: 120_000,
};
