// Strips the types of a file for Jest. tsc checks them, so the tests need not load a compiler.
import { createHash } from 'node:crypto';
import { transformSync, version } from 'esbuild';

// A test may `require` the package, to get a second copy of it.
const formatOf = ({ supportsStaticESM }) => (supportsStaticESM ? 'esm' : 'cjs');

export default {
  process: (text, sourcefile, options) =>
    transformSync(text, { loader: 'ts', format: formatOf(options), target: 'es2022', sourcemap: 'inline', sourcefile }),
  getCacheKey: (text, path, options) =>
    createHash('sha1')
      .update([version, formatOf(options), options.instrument, options.configString, path, text].join('\0'))
      .digest('hex'),
};
