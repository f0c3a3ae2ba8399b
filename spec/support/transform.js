// Strips the types of a file for Jest. tsc checks them, so the tests need not load a compiler.
import { transformSync } from 'esbuild';

export default {
  process: (text, sourcefile) =>
    transformSync(text, { loader: 'ts', format: 'esm', target: 'es2022', sourcemap: 'inline', sourcefile }),
};
