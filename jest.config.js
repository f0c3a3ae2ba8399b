import { createDefaultEsmPreset } from 'ts-jest';

const tsconfig = {
  target: 'ES2022',
  module: 'ESNext',
  moduleResolution: 'Bundler',
  isolatedModules: true,
  esModuleInterop: true,
  rootDir: '.',
};

export default {
  ...createDefaultEsmPreset({ tsconfig }),
  roots: ['lib', 'spec', 'samples'],
  testMatch: ['**/*.spec.ts'],
  modulePathIgnorePatterns: ['<rootDir>/spec/bench'],
  // Tests import the package by its name and get the source. Those that start a process get the build.
  moduleNameMapper: {
    '^argclass$': '<rootDir>/lib/index.ts',
    '^argclass/ansi$': '<rootDir>/lib/style/ansi.ts',
    '^argclass/completion$': '<rootDir>/lib/completion/command.ts',
    '^argclass/(argv|docs|testing)$': '<rootDir>/lib/$1/index.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  collectCoverageFrom: ['lib/**/*.ts'],
  testTimeout: 120_000,
};
