// Takes releases out of the git history, for the tests in this folder and for the benchmark.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = join(dirname(fileURLToPath(import.meta.url)), '../..');

const COMMITS = {
  '0.1.0': 'adf6336e918aca2bd29da177a114bdbab0d6a36f',
  '0.2.0': 'a05aeebce51b8bbc78044707bcdc9d24c3d3a293',
  '0.3.0': '5184669d2e3faab7a29f5471542cf5580aee4df0',
};
export const VERSIONS = Object.keys(COMMITS);
export const LATEST = VERSIONS.at(-1);

export const isInHistory = (version) =>
  spawnSync('git', ['cat-file', '-e', COMMITS[version]], { cwd: root }).status === 0;

/** Writes these paths of a release into a folder. */
export function extract(version, paths, folder) {
  const input = execFileSync('git', ['archive', COMMITS[version], ...paths], { cwd: root, maxBuffer: 2 ** 28 });
  execFileSync('tar', ['-x', '-C', folder], { input });
}

/** What `buildRelease` needs in its folder. */
export const BUILD_SOURCES = ['lib', 'package.json', 'rolldown.config.js', 'tsconfig.json'];
const BUILD_PACKAGES = [
  '@clack',
  'chalk',
  'fast-string-width',
  'fast-wrap-ansi',
  'jsonc-parser',
  'nanotar',
  'rolldown',
  'supports-color',
];

/** Builds the code of a release into its `dist`, by its own settings and with the libraries that are installed now. */
export function buildRelease(folder) {
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  for (const name of BUILD_PACKAGES) {
    const link = join(folder, 'node_modules', name);
    if (!existsSync(link)) symlinkSync(join(root, 'node_modules', name), link);
  }
  execFileSync(process.execPath, [join(root, 'node_modules/.bin/rolldown'), '-c'], { cwd: folder, stdio: 'pipe' });
}
