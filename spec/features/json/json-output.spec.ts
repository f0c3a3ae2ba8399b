import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import {
  CliError,
  Command,
  Result,
  call,
  execute,
  implies,
  meta,
  option,
  parseArgs,
  positional,
  subcommands,
} from 'argclass';
import { fixture, folderWith, node } from '../../support/processes.js';
import { commandWith, run } from '../../support/programs.js';

const folder = folderWith({ 'on.json': '{ "json": true }', 'off.json': '{}' });
const errorsOf = (stderr) => JSON.parse(stderr.split('\n').at(-2)).errors;

function program(hooks = {}, fields = {}) {
  const App = commandWith({
    meta: meta({ name: 'app', version: '1.0.0' }),
    json: option.jsonOutput().short('j').env('APP_JSON'),
    config: option.configFile(),
    size: option.integer(),
    token: option.string().secret(),
    old: option.flag().deprecated(),
    banner: option.callback(() => console.log('banner')),
    licence: option.callback(() => (console.log('MIT'), Result.forceExit())),
    ...fields,
  });
  Object.assign(App.prototype, { run: () => Result.data([1]) }, hooks);
  return App;
}
const DOCUMENT = '[\n  1\n]\n';

describe('option.jsonOutput()', () => {
  it.each([
    ['--banner --json', {}],
    ['--json --banner', {}],
    ['--banner --no-json -j', {}],
    ['--banner', { env: { APP_JSON: '1' } }],
    ['--banner --config on.json', { cwd: folder }],
    ['--banner', { initial: { json: true } }],
  ])('keeps a callback off stdout for %s with %j', async (line, config) => {
    expect(await run(program(), line, config)).toEqual({
      exitCode: 0,
      stdout: DOCUMENT,
      stderr: 'banner\n',
      data: [1],
    });
  });

  it.each([
    ['--banner', {}],
    ['--banner --json=no', {}],
    ['--banner --no-json', { env: { APP_JSON: '1' } }],
    ['--banner --config off.json', { cwd: folder }],
    ['--banner -- --json', {}],
    ['--banner tool --json', {}],
  ])('is off for %s with %j', async (line, config) => {
    const App = program({}, { words: positional.rest() });
    expect(await run(App, line, config)).toMatchObject({ stdout: 'banner\n1\n', stderr: '' });
  });

  it('can be implied', async () => {
    const App = program({}, { ci: option.flag(), rule: ({ ci, json }) => implies(ci, json, true) });
    expect((await run(App, '--ci')).stdout).toBe(DOCUMENT);
  });

  it('may stand before the name of its command', async () => {
    const App = commandWith({ command: subcommands({ list: program() }) });
    const result = await run(App, '--banner --json list', { optionsBeforeCommand: true });
    expect(result).toMatchObject({ stdout: DOCUMENT, stderr: 'banner\n' });
  });

  it('can be on by default', async () => {
    const App = program({}, { json: option.jsonOutput().default(() => true) });
    expect(await run(App, '--banner')).toMatchObject({ stdout: DOCUMENT, stderr: 'banner\n' });
  });

  it("is seen in a subcommand by its parent's callback", async () => {
    const App = commandWith({
      hello: option.callback(() => console.log('hi')),
      command: subcommands({ list: program() }),
    });
    expect(await run(App, '--hello list --json')).toMatchObject({ stdout: DOCUMENT, stderr: 'hi\n' });
  });

  it('sends this.stdout and the console to stderr, and keeps overlapping runs apart', async () => {
    const App = program({
      async run() {
        this.stdout.write('a\n');
        await new Promise((resolve) => setTimeout(resolve));
        console.log('b');
      },
    });
    expect(await Promise.all([run(App, '--json'), run(App, '')])).toStrictEqual([
      { exitCode: 0, stdout: '', stderr: 'a\nb\n' },
      { exitCode: 0, stdout: 'a\nb\n', stderr: '' },
    ]);
  });

  it.each([
    ['--help --json', 'Usage: app'],
    ['--json --version', '1.0.0'],
    ['--licence --json', 'MIT'],
  ])('leaves stdout empty for %s', async (line, text) => {
    expect(await run(program(), line)).toEqual({ exitCode: 0, stdout: '', stderr: expect.stringContaining(text) });
  });

  it('prints Result.help() and warnings to stderr', async () => {
    const { stdout, stderr } = await run(program({ run: () => Result.help() }), '--json --old');
    expect(stdout).toBe('');
    expect(stderr).toMatch(/^Warning: .*\nUsage: app/);
  });

  it('prints held output before the help that ends the reading', async () => {
    expect((await run(program(), '--banner --help')).stdout).toMatch(/^banner\nUsage: app/);
  });

  it.each([
    ['the called command', (code) => code, '"inner"\n'],
    ['its caller', () => Result.data('outer'), '"outer"\n'],
    ['nobody, if the caller fails', () => 2, ''],
  ])('takes the document of call() from %s', async (_, finish, stdout) => {
    class Inner extends Command {
      run() {
        return Result.data('inner');
      }
    }
    const App = program({
      async run() {
        return finish(await call(this, Inner, {}));
      },
    });
    expect((await run(App, '--json')).stdout).toBe(stdout);
  });
});

describe('a failure under option.jsonOutput()', () => {
  const throwing = (error) => () => {
    throw error;
  };
  const failed = (message, more = {}) => [{ code: 'command-failed', message, ...more }];

  it.each([
    [
      'a CliError',
      { run: throwing(new CliError('No', { hint: 'Try', exitCode: 4 })) },
      4,
      failed('No', { hint: 'Try' }),
    ],
    ['Result.error()', { run: () => Result.error('No\n\x9bmore', 2) }, 2, failed('No\n\x9bmore')],
    ['Result.usageError()', { run: () => Result.usageError('No') }, 1, [{ code: 'usage-error', message: 'No' }]],
    ['an exit code', { run: () => 3 }, 3, failed('The command ended with exit code 3')],
    ['a bug', { run: throwing(new TypeError('oops')) }, 1, [{ code: 'unexpected-error', message: 'oops' }]],
    [
      'a throw of null',
      { run: throwing(null) },
      1,
      [{ code: 'unexpected-error', message: 'The command ended with exit code 1' }],
    ],
    [
      'a secret',
      { run: throwing(new CliError('bad s3"cret', { hint: 's3"cret' })) },
      1,
      failed('bad ***', { hint: '***' }),
    ],
    ['around, after the data', { around: (_, next) => next().then(throwing(new CliError('Late'))) }, 1, failed('Late')],
    [
      'an onError that prints',
      { run: throwing(new CliError('No')), onError: () => console.log('Sorry') },
      1,
      failed('No'),
    ],
    [
      'an onError that rewords',
      {
        run: throwing(new Error('raw')),
        onError() {
          return Command.prototype.onError.call(this, new CliError('Reworded'));
        },
      },
      1,
      failed('Reworded'),
    ],
  ])('ends stderr with one line for %s', async (_, hooks, exitCode, errors) => {
    const result = await run(program(hooks), '--json --token s3"cret');
    expect(result).toStrictEqual({ exitCode, stdout: '', stderr: expect.not.stringMatching(/cret|\x9b/) });
    expect(errorsOf(result.stderr)).toEqual(errors);
  });

  it('lists every usage error, wherever the flag stands', async () => {
    const { stdout, stderr } = await run(program(), '--size x --bannr --json');
    expect(stdout).toBe('');
    expect(errorsOf(stderr)).toEqual([
      { code: 'invalid-value', message: expect.stringContaining('--size') },
      { code: 'unrecognized-arguments', message: expect.any(String), hint: 'Did you mean "--banner"?' },
    ]);
  });

  it('is no failure once onError has answered with data', async () => {
    const App = program({ run: throwing(new Error('x')), onError: () => Result.data([1]) });
    expect(await run(App, '--json')).toMatchObject({ exitCode: 0, stdout: DOCUMENT, stderr: '' });
  });

  it.each([execute, parseArgs])('has the line beside errorHandler in %p', async (entry) => {
    const seen = { stdout: '', stderr: '' };
    const output = (name) => ({ write: (text) => (seen[name] += text) });
    const errorHandler = (message) => console.log('handled', message);
    await entry(program(), ['--size=x', '--json'], {
      env: {},
      stdout: output('stdout'),
      stderr: output('stderr'),
      errorHandler,
    });
    expect(seen).toEqual({ stdout: '', stderr: expect.stringMatching(/^handled Invalid/) });
    expect(errorsOf(seen.stderr)).toMatchObject([{ code: 'invalid-value' }]);
  });
});

describe('option.jsonOutput() in a process', () => {
  const start = (words, env = {}) => node([fixture('json-output.js'), ...words], { env });
  const shouted = (...places) => places.map((place) => `${place}:console\n${place}:write\n`).join('');
  const NOISE = `${shouted('constructor', 'run')}run:bytes\n`;
  const OK = '{\n  "ok": true\n}\n';

  it.each([
    [['--banner', 'noisy', '--json'], 'callback'],
    [['--banner', 'noisy', '--config', join(folder, 'on.json')], 'callback'],
    [['late', '--json'], 'module'],
  ])('lets only the document reach stdout for %j', (words, first) => {
    expect(start(words)).toEqual({ exitCode: 0, stdout: OK, stderr: shouted(first) + NOISE + shouted('timer') });
  });

  it.each([
    [['--banner', 'noisy'], `${shouted('callback')}${NOISE}ok: true\n${shouted('timer')}`],
    [['--quit'], shouted('callback')],
  ])('loses no held output for %j', (words, stdout) => {
    expect(start(words)).toEqual({ exitCode: 0, stdout, stderr: '' });
  });

  it.each([
    ['end', 'last'],
    ['pipe', 'abc'],
  ])('writes the document after the command %s has ended stdout', (name, stderr) => {
    expect(start([name, '--json'])).toEqual({ exitCode: 0, stdout: OK, stderr });
  });

  it('writes well-formed errors after a pipeline has ended this.stdout', () => {
    expect(start(['pipe-and-fail', '--json']).stderr).toMatch(/^a[^]*"message":"Half of \ufffd"}]}\n$/);
  });

  it.each([
    ['fail', 1, 'command-failed'],
    ['exit', 4, 'command-failed'],
    ['code', 5, 'command-failed'],
    ['interrupt', 'SIGINT', 'interrupted'],
    ['unknown', 1, 'unrecognized-arguments'],
  ])('ends stderr with the errors for %s', (word, exitCode, code) => {
    const result = start([word], { APP_JSON: 'yes' });
    expect(result).toMatchObject({ exitCode, stdout: '' });
    expect(errorsOf(result.stderr)).toMatchObject([{ code }]);
  });

  it('writes data that has an exit code, and no errors', () => {
    expect(start(['unwell', '--json'])).toEqual({ exitCode: 3, stdout: OK, stderr: '' });
  });

  it('diverts only the run under execute, and leaves the process as it was', () => {
    const { stdout, stderr } = start(['noisy', '--json'], { EMBEDDED: '1' });
    expect(stderr).toBe(NOISE);
    expect(stdout).toContain(shouted('bystander'));
    expect(stdout.replace(shouted('bystander'), '')).toBe(`${OK}unchanged: true\n`);
  });

  it('loads nothing for the flag or a prompt that a run does not use', () => {
    const words = ['--import', fixture('trace-imports.js'), fixture('json-output.js'), 'quiet'];
    const { stderr } = node(words, { env: { NO_FILE: '1' } });
    expect(stderr.match(/dist\/.*/g)).toEqual(['dist/index.js']);
  });
});

describe('data with an exit code', () => {
  const unwell = (exitCode) => Result.data([1], () => 'one', { exitCode });

  it.each([
    ['', 3, 'one\n', 3],
    ['--json', 3, DOCUMENT, 3],
    ['--json', 256, DOCUMENT, 1],
    ['--json', undefined, DOCUMENT, 0],
  ])('is printed for %j and %s', async (line, given, stdout, exitCode) => {
    expect(await run(program({ run: () => unwell(given) }), line)).toEqual({ exitCode, stdout, stderr: '', data: [1] });
  });

  it('may come from onError', async () => {
    const App = program({ run: () => JSON.parse('{'), onError: () => unwell(3) });
    expect(await run(App, '--json')).toMatchObject({ exitCode: 3, stdout: DOCUMENT, stderr: '' });
  });

  it.each([
    ['passes it on', (exitCode) => exitCode, DOCUMENT],
    ['fails with another', () => 4, ''],
    ['fails with the same for a reason of its own', (exitCode) => Result.error('No luck', exitCode), ''],
  ])('is the document or not if the caller %s', async (_, end, stdout) => {
    class Inner extends Command {
      run = () => unwell(3);
    }
    const App = program({
      async run() {
        return end(await call(this, Inner));
      },
    });
    const result = await run(App, '--json');
    expect([result.stdout, result.stderr.includes('"errors"')]).toEqual([stdout, !stdout]);
  });
});
