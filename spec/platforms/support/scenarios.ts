import { beforeAll, expect, it } from '@jest/globals';
import { folderWith, spawned } from '../../support/processes.js';
import { PATIENCE_MS } from './tools.js';

const { stringContaining, stringMatching } = expect;
const prints = (stdout) => ({ exitCode: 0, stdout, stderr: '' });
const fails = (exitCode, stderr) => ({ exitCode, stdout: '', stderr });

/** What spec/platforms/program must do everywhere. Between them, these load each part that comes on demand. */
export const SCENARIOS = {
  runs: { line: 'deploy web -e prod -v', outcome: prints('web x2 -> prod (verbose)\n') },
  'prints plain help': {
    line: 'deploy --help',
    outcome: prints(stringMatching(/^Usage: ship deploy [^\x1b]*<service> +Service to deploy\n[^\x1b]*$/)),
  },
  'prints coloured help': {
    line: '--help',
    env: { FORCE_COLOR: '1' },
    outcome: prints(stringContaining('Usage: \x1b[1mship\x1b[22m')),
  },
  // The marks line up only if the width tables have loaded.
  'reports an error': {
    line: 'deploy 日本 --env prd',
    outcome: fails(1, stringMatching(/^Error: .*"prd"[^]*\n {2}ship deploy 日本 --env prd\n {25}\^{3}\n/)),
  },
  'throws a CliError': { line: 'deploy db -e prod', outcome: fails(7, 'Error: db is locked\nTry again later.\n') },
  'loads a lazy command': { line: 'report --days 3', outcome: prints('Report on 3 days\n') },
  'reads a config file': { line: '--config ship.jsonc deploy web', outcome: prints('web x5 -> staging\n') },
  'reads a variable and a response file': {
    line: '@words.txt',
    env: { SHIP_REPLICAS: '9' },
    outcome: prints('api x9 -> prod\n'),
  },
  'prints a completion script': { line: 'completion bash', outcome: prints(stringMatching(/^complete .*ship$/m)) },
  'answers TAB': {
    line: '--help',
    env: { ARGCLASS_COMPLETION: '1:fish', ARGCLASS_LINE: 'ship deploy w' },
    outcome: prints(stringMatching(/^\n?argclass-reply-1\nweb\b.*\nworker\b.*\n$/)),
  },
};

/** Starts a command with its stdout on a pipe, as a shell does. Node would give it a socket. */
export const starter =
  (command, cwd, ownEnv = {}) =>
  (words, env) =>
    spawned('bash', ['--norc', '-o', 'pipefail', '-c', '"$@" | cat', 'bash', ...command, ...words], {
      cwd,
      env: { ...ownEnv, ...env },
    });

export function expectScenario(title, start) {
  const { line, env, outcome } = SCENARIOS[title];
  expect(start(line.split(' '), env)).toEqual(outcome);
}

/** A test for each scenario. `prepare` is called once, and gives the function that starts the program. */
export function itWorks(prepare) {
  let start;
  beforeAll(() => void (start = prepare()), PATIENCE_MS);
  it.each(Object.keys(SCENARIOS))('%s', (title) => expectScenario(title, start));
}

/** What the program of `argclass init greeter` must do, however it is shipped. */
export function expectGreeter(command, start, env) {
  const folder = folderWith();
  const run = (words, more) =>
    spawned(command, [...start, ...words], { env: { TMPDIR: folder, XDG_CACHE_HOME: folder, ...env, ...more } });
  expect(run(['greet', '-s', 'Ada'])).toEqual(prints('HELLO, ADA!\n'));
  expect(run(['--version'])).toEqual(prints('0.1.0\n'));
  expect(run(['greet', '-sh']).stdout).toMatch(/^Usage: greeter greet/);
  expect(run(['gret']).stderr).toContain('Did you mean "greet"?');
  expect(run(['completion', 'fish']).stdout).toContain('greeter');
  expect(run([], { ARGCLASS_COMPLETION: '2:fish', ARGCLASS_LINE: 'greeter greet --sho' }).stdout).toContain('--shout');
}
