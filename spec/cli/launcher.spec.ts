// The cache of a built program can do no harm. spec/platforms/built.spec.ts has the other Nodes and runtimes.
import { beforeAll, describe, expect, it } from '@jest/globals';
import { chmodSync, chownSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { bash, folderWith, node } from '../support/processes.js';
import { projectWith } from './project.js';

const SOURCE = `import { Command, option, runCli } from 'argclass';
  runCli(class extends Command {
    static signal = option.string();
    static throw = option.flag();
    async run(args) {
      if (args.throw) setTimeout(() => { throw new Error('Stray'); });
      if (args.signal) await new Promise((resolve) => { setTimeout(resolve, 60_000); process.kill(process.pid, args.signal); });
      console.log('first');
      return 7;
    }
  });`;
const RIGHT = { exitCode: 7, stdout: 'first\n', stderr: '' };
const OTHER_USER = 54321;
const asRoot = process.getuid() === 0 ? describe : describe.skip;

let bin;
function build(source, files) {
  const { cwd, argclass } = projectWith({ 'main.ts': source, ...files });
  argclass('build', 'main.ts');
  return join(cwd, 'dist/bin.cjs');
}
beforeAll(() => void (bin = build(SOURCE)));

const filesIn = (home) =>
  readdirSync(home, { recursive: true })
    .map((path) => join(home, path))
    .filter((path) => statSync(path).isFile());

/** A home that a first run has put its cache into. */
function warmed(program = bin, options = []) {
  const HOME = folderWith();
  const run = (...words) => node([...options, program, ...words], { env: { HOME } });
  const first = run();
  return { HOME, run, first, file: filesIn(HOME)[0] };
}

/** Whether V8 takes the cache after `change`, by the line that it prints for each one. */
function isUsedAfter(change) {
  const { run, first, file } = warmed(bin, ['--profile-deserialization']);
  change(file);
  const second = run();
  expect(second).toEqual({ ...RIGHT, stdout: expect.stringMatching(/^first$/m) });
  const taken = ({ stdout }) => stdout.match(/^\[Deserializing from/gm)?.length ?? 0;
  return taken(second) > taken(first);
}

describe('the cache', () => {
  it('is written by the first run, for its user alone, and used by the next', () => {
    const { HOME, first, file } = warmed();
    expect(first).toEqual(RIGHT);
    expect(file.slice(HOME.length)).toMatch(/^\/\.cache\/argclass-programs\/program\/\d+\/main\.cjs$/);
    expect([file, dirname(file)].map((path) => statSync(path).mode & 0o777)).toEqual([0o600, 0o700]);
    expect(isUsedAfter(() => {})).toBe(true);
  });

  it('grows with each new kind of run, and is then left alone', () => {
    const { run, file } = warmed();
    const { size } = statSync(file);
    run('--help');
    const grown = statSync(file);
    expect(grown.size).toBeGreaterThan(size);
    run('--help');
    run();
    expect(statSync(file).mtimeMs).toBe(grown.mtimeMs);
  });

  it('is in XDG_CACHE_HOME, in a folder for the package', () => {
    const XDG_CACHE_HOME = folderWith();
    node([build('', { 'package.json': '{ "name": "@team/../ship" }' })], { env: { XDG_CACHE_HOME } });
    expect(readdirSync(join(XDG_CACHE_HOME, 'argclass-programs'))).toEqual(['team____ship']);
  });

  it.each([
    [[], { NODE_DISABLE_COMPILE_CACHE: '1' }],
    [[], { NODE_V8_COVERAGE: folderWith() }],
    [[], { NODE_OPTIONS: '--require node:os' }],
    [[], { XDG_CACHE_HOME: 'relative' }],
    [['--inspect=127.0.0.1:0'], {}],
  ])('is left out with %j and %j', (options, env) => {
    const HOME = folderWith();
    expect(node([...options, bin], { cwd: HOME, env: { HOME, ...env } })).toMatchObject({
      exitCode: 7,
      stdout: 'first\n',
    });
    expect(readdirSync(HOME)).toEqual([]);
  });
});

describe('a damaged cache is passed over, and written again', () => {
  const at = (bytes, share) => Math.floor(bytes.length * share);
  it.each([
    ['empty', () => ''],
    ['cut short by a byte', (bytes) => bytes.subarray(0, -1)],
    ['cut short by two bytes', (bytes) => bytes.subarray(0, -2)],
    ['cut in half', (bytes) => bytes.subarray(0, at(bytes, 0.5))],
    ['cut after its source', (bytes) => bytes.subarray(0, endOfSource(bytes))],
    ['zeroed at its start', (bytes) => bytes.fill(0, 0, 4096)],
    ['zeroed in its first copy', (bytes) => bytes.fill(0, endOfSource(bytes) + 200, endOfSource(bytes) + 20_000)],
    ['zeroed at its end', (bytes) => bytes.fill(0, at(bytes, 0.9))],
    ['zeroed after its source', (bytes) => bytes.fill(0, endOfSource(bytes))],
  ])('%s', (_title, damage) => {
    const { run, file } = warmed();
    const damaged = Buffer.from(damage(readFileSync(file)));
    writeFileSync(file, damaged);
    expect(run()).toEqual(RIGHT);
    expect(readFileSync(file).equals(damaged)).toBe(false);
    expect(run()).toEqual(RIGHT);
  });

  function endOfSource(bytes) {
    const source = readFileSync(join(dirname(bin), 'main.cjs'));
    return bytes.indexOf(source) + source.length;
  }
});

describe('the cache of other code', () => {
  it('is not used for a build or an edit of the same length', () => {
    const program = build(SOURCE);
    const [cwd, main] = [join(program, '../..'), join(program, '../main.cjs')];
    const { run, HOME } = warmed(program);
    const { size } = statSync(main);
    writeFileSync(join(cwd, 'main.ts'), SOURCE.replace('first', 'later'));
    node(['node_modules/argclass/dist/cli.js', 'build', 'main.ts'], { cwd });
    expect([statSync(main).size, run().stdout]).toEqual([size, 'later\n']);
    writeFileSync(main, readFileSync(main, 'utf8').replace('log("later")', 'log("third")'));
    expect(run().stdout).toBe('third\n');
    expect(filesIn(HOME)).toHaveLength(1);
  });

  it('does not pile up: four copies of a program keep theirs, and only for the files that they have', () => {
    const HOME = folderWith();
    let copy;
    for (let count = 0; count < 6; count++) {
      cpSync(dirname(bin), (copy = folderWith()), { recursive: true });
      node([join(copy, 'bin.cjs')], { env: { HOME } });
    }
    expect(filesIn(HOME)).toHaveLength(4);
    const newest = filesIn(HOME).find((file) => readFileSync(file).includes(copy));
    writeFileSync(join(dirname(newest), 'gone.part.cjs'), '');
    node([join(copy, 'bin.cjs'), '--no-throw'], { env: { HOME } });
    expect(readdirSync(dirname(newest))).toEqual(['main.cjs']);
  });
});

describe('a cache is not used', () => {
  it.each([
    ['if its group can write it', (file) => chmodSync(file, 0o620)],
    ['if all can write its folder', (file) => chmodSync(dirname(file), 0o707)],
    ['if it is a link', (file) => (cpSync(file, `${file}.real`), rmSync(file), symlinkSync(`${file}.real`, file))],
    ['if it is a pipe', (file) => bash(`rm '${file}'; mkfifo -m 600 '${file}'`)],
    ['if it is a folder', (file) => (rmSync(file), mkdirSync(file))],
  ])('%s', (_title, change) => expect(isUsedAfter(change)).toBe(false));
});

asRoot('with another user', () => {
  it.each([
    ['file', (file) => file],
    ['folder', dirname],
  ])('a cache whose %s is theirs is not used', (_title, pathOf) => {
    expect(isUsedAfter((file) => chownSync(pathOf(file), OTHER_USER, OTHER_USER))).toBe(false);
  });

  it('nothing is made in their home, as under sudo', () => {
    const HOME = folderWith();
    chownSync(HOME, OTHER_USER, OTHER_USER);
    expect(node([bin], { env: { HOME } })).toEqual(RIGHT);
    expect(readdirSync(HOME)).toEqual([]);
  });
});

describe('where the cache cannot be written, the program runs, and leaves no file', () => {
  const runs = (prepare, start = 'bash') => {
    const HOME = folderWith();
    const script = `${prepare} && for i in 1 2; do node '${bin}'; echo $?; done; find "$HOME" -type f`;
    const outcome = bash(`${start} -c "$SCRIPT"`, { env: { HOME, SCRIPT: script } });
    expect(outcome).toEqual({ exitCode: 0, stdout: 'first\n7\nfirst\n7\n', stderr: '' });
  };
  // A mount in a namespace of its own ends with the process.
  const withMounts = bash('unshare -rm true').exitCode === 0 ? it : it.skip;

  withMounts.each([
    ['a read-only disk', 'ro'],
    ['a full disk', 'size=16k'],
  ])('on %s', (_title, option) => runs(`mount -t tmpfs -o ${option} none "$HOME"`, 'unshare -rm bash'));
  it('under a limit on the size of files', () => runs('ulimit -f 8'));
  it('with a link to nowhere for its folder', () => runs('ln -s gone "$HOME/.cache"'));
});

it('is left whole by many first runs at once', () => {
  const HOME = folderWith();
  const script = `for i in {1..12}; do (node '${bin}'; echo $?) & done | sort | uniq -c | xargs`;
  expect(bash(script, { env: { HOME } })).toEqual({ exitCode: 0, stdout: '12 7 12 first\n', stderr: '' });
  const [file, ...others] = filesIn(HOME);
  const { mtimeMs } = statSync(file);
  expect(node([bin], { env: { HOME } })).toEqual(RIGHT);
  expect([others, statSync(file).mtimeMs]).toEqual([[], mtimeMs]);
});

describe('a run is the same with the cache as without', () => {
  const permission = process.allowedNodeEnvironmentFlags.has('--permission')
    ? '--permission'
    : '--experimental-permission';
  it.each([
    ['on SIGINT', 'exec node "$BIN" --signal SIGINT', 'SIGINT'],
    ['on SIGTERM', 'exec node "$BIN" --signal SIGTERM', 'SIGTERM'],
    ['on an uncaught error', 'node "$BIN" --throw', 1],
    ['under the permission model', `node --no-warnings ${permission} --allow-fs-read="\${BIN%/*}/*" "$BIN"`, 7],
    ['in a deleted working directory', 'mkdir "$HOME/gone"; cd "$HOME/gone"; rmdir "$HOME/gone"; node "$BIN"', 7],
  ])('%s', (_title, script, exitCode) => {
    const env = { HOME: folderWith(), BIN: bin };
    const without = bash(script, { env: { ...env, NODE_DISABLE_COMPILE_CACHE: '1' } });
    expect(without.exitCode).toBe(exitCode);
    expect(bash(script, { env })).toEqual(without);
    node([bin], { env });
    expect(bash(script, { env })).toEqual(without);
  });
});
