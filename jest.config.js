import { createDefaultEsmPreset } from 'ts-jest';

const tsconfig = {
  target: 'ES2022',
  module: 'ESNext',
  moduleResolution: 'Bundler',
  isolatedModules: true,
  esModuleInterop: true,
  rootDir: '.',
};

/** The slow suites have scripts of their own, which name their folder of spec/. */
const { SUITE } = process.env;

export default {
  ...createDefaultEsmPreset({ tsconfig }),
  roots: ['lib', 'spec', 'samples'],
  testMatch: [SUITE ? `<rootDir>/spec/${SUITE}/**/*.spec.ts` : '**/*.spec.ts'],
  testPathIgnorePatterns: SUITE ? [] : ['<rootDir>/spec/(process|shells|platforms)/'],
  modulePathIgnorePatterns: ['<rootDir>/spec/bench'],
  // Tests import the package by its name and get the source. Those that start a process get the build.
  moduleNameMapper: {
    '^argclass$': '<rootDir>/lib/index.ts',
    '^argclass/ansi$': '<rootDir>/lib/tools/ansi.ts',
    '^argclass/completion$': '<rootDir>/lib/features/completion/command.ts',
    '^argclass/prompts$': '<rootDir>/lib/features/prompts/confirm.ts',
    '^argclass/(toml|yaml)$': '<rootDir>/lib/features/config/$1.ts',
    '^argclass/(mcp|messages)$': '<rootDir>/lib/$1/index.ts',
    '^argclass/(argv|docs|kinds|testing)$': '<rootDir>/lib/tools/$1/index.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  collectCoverageFrom: ['lib/**/*.ts'],
  // Jest would leave one core idle, and most tests wait for other processes anyway.
  maxWorkers: '100%',
  testTimeout: 120_000,
};
