import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { renameSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, root } from '../../support/processes.js';
import { must } from './tools.js';

export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** What users import: `argclass`, `argclass/ansi` and so on. */
export const entryPoints = Object.keys(manifest.exports)
  .filter((path) => path !== './package.json')
  .map((path) => `argclass${path.slice(1)}`);

const filesIn = (path) =>
  statSync(join(root, path)).isFile()
    ? [path]
    : readdirSync(join(root, path)).flatMap((name) => filesIn(join(path, name)));

const sources = readdirSync(root)
  .filter((name) => !/^(\.git|node_modules|dist|build|coverage|spec|.*\.tgz)$/.test(name))
  .flatMap(filesIn);

// Named by its sources, so that the first test file packs and the others find the result.
const hash = createHash('sha256');
for (const path of sources) hash.update(`${path}\0`).update(readFileSync(join(root, path)));
const store = join(root, 'build/platforms');
const home = join(store, hash.digest('hex').slice(0, 16));

/** The package as a tarball, as a git URL, and as the `node_modules` that npm makes of that tarball. */
export function packed() {
  if (!existsSync(home)) pack();
  return {
    tarball: join(home, 'argclass.tgz'),
    gitUrl: `git+file://${home}/argclass.git`,
    modules: join(home, 'node_modules'),
  };
}

function pack() {
  mkdirSync(store, { recursive: true });
  for (const stale of readdirSync(store).filter((name) => /^[\da-f]+$/.test(name) && join(store, name) !== home))
    rmSync(join(store, stale), { recursive: true, force: true });
  const draft = mkdtempSync(join(store, 'draft-'));

  try {
    // From a copy, because packing builds, and other tests may be using dist/.
    const copy = folderWith();
    for (const path of sources) cpSync(join(root, path), join(copy, path));
    const settings = ['user.name=argclass', 'user.email=argclass@example.invalid', 'commit.gpgsign=false'];
    const commit = [...settings.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'Copy'];
    for (const words of [['init'], ['add', '.'], commit, ['clone', '--bare', '.', join(draft, 'argclass.git')]])
      must('git', words, copy);
    symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'));
    const tarball = must('npm', ['pack', '--silent'], copy).trim().split('\n').at(-1);
    cpSync(join(copy, tarball), join(draft, 'argclass.tgz'));

    writeFileSync(join(draft, 'package.json'), '{}');
    must('npm', ['install', '--prefer-offline', '--no-audit', './argclass.tgz'], draft);
    // Another worker may have been quicker.
    if (!existsSync(home)) renameSync(draft, home);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}
