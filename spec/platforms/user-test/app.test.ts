import { expect, it } from '@jest/globals';
import { CliError, completeArgs, parseArgs } from 'argclass';
import { invoke, verify } from 'argclass/testing';
import { App, config } from './app.js';
import Report from './report.js';

const ship = (line: string, env = {}) => invoke(App, line.split(' '), { ...config, env });

it('is declared correctly', () => verify(App, config));

it('runs', async () => {
  expect(await ship('deploy web -e prod')).toEqual({ exitCode: 0, stdout: 'web x2 -> prod\n', stderr: '' });
});

it('prints plain and coloured help', async () => {
  expect((await ship('--help')).stdout).toContain('Usage: ship');
  expect((await ship('--help', { FORCE_COLOR: '1' })).stdout).toContain('Usage: \x1b[1mship\x1b[22m');
});

it('reports an error', async () => {
  expect((await ship('deploy 日本 --env prd')).stderr).toContain(`--env prd\n${' '.repeat(25)}^^^\n`);
});

it('throws a CliError', async () => {
  expect(await ship('deploy db -e prod')).toMatchObject({
    exitCode: 7,
    stderr: 'Error: db is locked\nTry again later.\n',
  });
  expect(new CliError('No')).toBeInstanceOf(Error);
});

it('loads a lazy command', async () => {
  expect((await parseArgs(App, ['report'])).args.command).toBeInstanceOf(Report);
});

it('reads a config file, and reports a missing one', async () => {
  expect((await ship('--config ship.jsonc deploy web')).stdout).toBe('web x5 -> staging\n');
  expect((await ship('--config missing.json report')).stderr).toMatch(/^Error: .*"missing.json": no such file/);
});

it('prints a completion script, and completes', async () => {
  expect((await ship('completion bash')).stdout).toMatch(/^complete .*ship$/m);
  expect(await completeArgs(App, ['deploy', 'w'])).toMatchObject([{ value: 'web' }, { value: 'worker' }]);
});
