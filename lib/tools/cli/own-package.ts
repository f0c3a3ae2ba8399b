import { createRequire } from 'node:module';
import { dirname } from 'node:path';

interface Manifest {
  readonly version: string;
  readonly files: readonly string[];
}

const require = createRequire(import.meta.url);

/** Where the argclass that is running is installed, or its clone. */
export const packageFolder = dirname(require.resolve('argclass/package.json'));
export const manifest = require('argclass/package.json') as Manifest;
