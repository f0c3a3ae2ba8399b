import { readFileSync } from 'node:fs';
import { defineConfig } from 'rolldown';
import manifest from './package.json' with { type: 'json' };

/** argclass and its libraries are built in, so their licences must go with the program. */
const licences = {
  name: 'licences',
  generateBundle() {
    const folder = import.meta.resolve('argclass/package.json');
    const texts = ['LICENSE', 'dist/LICENSES.txt'].map((path) => readFileSync(new URL(path, folder), 'utf8'));
    this.emitFile({ type: 'asset', fileName: 'LICENSES.txt', source: texts.join('\n') });
  },
};

export default defineConfig({
  input: 'src/main.ts',
  platform: 'node',
  transform: { target: 'node20.19' },
  // What is in "dependencies" is installed beside the program. All else that it imports is built in.
  external: (id) => Object.keys(manifest.dependencies ?? {}).some((name) => `${id}/`.startsWith(`${name}/`)),
  plugins: [licences],
  // CommonJS starts sooner than ES modules, and a run loads only the files that it needs.
  output: {
    format: 'cjs',
    strict: true,
    dir: 'dist',
    cleanDir: true,
    entryFileNames: '[name].cjs',
    chunkFileNames: '[name].cjs',
    dynamicImportInCjs: false,
  },
});
