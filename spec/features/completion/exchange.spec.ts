import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { bash, fixture, folderWith, node, root } from '../../support/processes.js';

const COMPLETER = fixture('completer-main.js');
const ask = (env, options) => node([COMPLETER, '--help'], { env, ...options });

it('prints a candidate a line for runCompleter', () => {
  expect(node([COMPLETER, 'complete', '--', 'deploy', '--env', '']).stdout).toBe('prod\nstaging\n');
  expect(node([COMPLETER, 'complete', '--', 'deploy', '--prints', '']).exitCode).toBe(0);
});

it.each([
  ['cmd', 'expected bash, zsh, fish, tcsh, powershell or nushell'],
  ['constructor', 'expected bash'],
  ['3:bash', 'Install the script that this version of the program prints'],
  ['1:nushell', 'Install the script that this version of the program prints'],
])('refuses ARGCLASS_COMPLETION=%s', (ARGCLASS_COMPLETION, text) => {
  expect(ask({ ARGCLASS_COMPLETION })).toEqual({ exitCode: 1, stdout: '', stderr: expect.stringContaining(text) });
});

// Installed scripts rely on these replies for good.
describe('the replies', () => {
  const cwd = folderWith({ 'my file': '', 'more/x': '' });

  it.each([
    ['bash', 'de', 'space\ndeploy'],
    ['zsh', 'de', 'none\n0\n+deploy:Roll out: now'],
    ['fish', 'de', 'deploy\tRoll out: now'],
    ['tcsh', 'de', 'deploy'],
    ['bash', 'deploy --file m', 'space\nmore/\nmy\\ file'],
    ['zsh', 'deploy --file m', 'file\n0'],
    ['fish', 'deploy --file m', 'more/\nmy file'],
    ['tcsh', 'deploy --file m', 'more/\nmore/.'],
  ])('of version 1 for %s to %j', (shell, line, reply) => {
    const env = {
      ARGCLASS_COMPLETION: `1:${shell}`,
      ARGCLASS_LINE: `ship ${line}`,
      ARGCLASS_WORD: line.split(' ').at(-1),
    };
    expect(ask(env, { cwd }).stdout).toBe(`\nargclass-reply-1\n${reply}\n`);
  });

  it.each([
    ['bash', 'ship deploy --env=p', 'space\nprod'],
    ['bash', 'ship deploy --file m', 'default'],
    ['zsh', 'ship deploy --env=p', 'none\n6\n+prod\n+staging'],
    ['fish', 'ship deploy --env=p', 'none\n--env=\np\n--env=prod\n--env=staging'],
    ['fish', 'ship deploy --into=$DATA/m', 'directory\n--into=\n$DATA/m'],
    ['tcsh', 'ship deploy --env=p', '--env=prod\n--env=staging'],
    ['powershell', 'ship\x1fde', 'deploy\tdeploy\tParameterValue\tRoll out: now'],
    ['powershell', 'ship\x1fdeploy\x1f--odd\x1fba', 'ba\\u005cck\tba\\u005cck\tParameterValue\tba\\u005cck'],
    ['nushell', 'ship\x1fde', '[{"value":"deploy ","display_override":"deploy","description":"Roll out: now"}]'],
  ])('of version 2 for %s to %j', (shell, ARGCLASS_LINE, reply) => {
    const env = {
      ARGCLASS_COMPLETION: `2:${shell}`,
      ARGCLASS_LINE,
      ARGCLASS_BREAKS: ' =',
      ARGCLASS_SETTINGS: 'compopt',
    };
    expect(ask(env, { cwd }).stdout).toBe(`\nargclass-reply-2\n${reply}\n`);
  });
});

describe('standard output', () => {
  const env = { ARGCLASS_COMPLETION: '2:tcsh', ARGCLASS_LINE: 'ship deploy --env p' };
  const REPLY = '\nargclass-reply-2\nprod\nstaging\n';

  it.each([
    ['a reply', env, '--help', REPLY],
    ['the candidates of runCompleter', {}, 'complete -- deploy --env p', 'prod\n'],
  ])('keeps %s and what others write to the same file', (_, env, words, text) => {
    const cwd = folderWith();
    bash(`{ echo before; '${COMPLETER}' ${words}; echo after; } > out`, { env, cwd });
    expect(readFileSync(join(cwd, 'out'), 'utf8')).toBe(`before\n${text}after\n`);
  });
});

describe('under the permission model', () => {
  const flag = process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission';
  const cwd = folderWith({ secret: '' });

  it.each([
    ['a choice', '', '--env p', 'prod\nstaging\n'],
    ['a function, without a thread to watch it', '', '--env prod --host ', 'prod-host\n'],
    ['a directory that it may not read', '', '--file s', ''],
    ['a choice, where only /dev/fd may be written', `'--allow-fs-write=/dev/fd/*'`, '--env p', 'prod\nstaging\n'],
  ])('TAB answers for %s', (_, allowed, line, reply) => {
    const command = `node ${flag} --no-warnings '--allow-fs-read=${root}/*' ${allowed} '${COMPLETER}' --help`;
    const env = { ARGCLASS_COMPLETION: '2:tcsh', ARGCLASS_LINE: `ship deploy ${line}` };
    expect(bash(`set -o pipefail; ${command} | cat`, { env, cwd })).toEqual({
      exitCode: 0,
      stdout: `\nargclass-reply-2\n${reply}`,
      stderr: '',
    });
  });
});

it('loads no script text for a TAB, and no built-in module but that of the watchdog', () => {
  const env = { ARGCLASS_COMPLETION: '2:bash', ARGCLASS_LINE: 'ship deploy w' };
  const trace = join(folderWith(), 'trace');
  const main = join(root, 'build/samples/ship/main.js');
  bash(`node --import '${fixture('trace-imports.js')}' '${main}' --help 2> '${trace}'`, { env });
  const urls = Array.from(readFileSync(trace, 'utf8').matchAll(/^IMPORT (.*)$/gm), ([, url]) => url);
  expect(urls.filter((url) => url.startsWith('node:'))).toEqual(['node:worker_threads']);
  const code = urls
    .filter((url) => url.startsWith('file:'))
    .map((url) => readFileSync(new URL(url), 'utf8'))
    .join('');
  expect([code.includes('argclass-reply-'), code.includes('COMPREPLY')]).toEqual([true, false]);
});
