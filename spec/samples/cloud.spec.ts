import { afterEach, beforeEach, describe, expect, it } from '@jest/globals';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { completeArgs } from 'argclass';
import { invoke, verify } from 'argclass/testing';
import { Cloud } from '../../samples/cloud/app.js';
import { connect, textsOf } from '../mcp/client.js';
import { cleanEnv, folderWith, node, root } from '../support/processes.js';
import { replay, updated } from '../support/transcript.js';

const sample = join(root, 'samples/cloud');
const built = (name) => join(root, 'build/samples/cloud', name);

it('is declared correctly', async () => {
  await expect(verify(Cloud)).resolves.toBeUndefined();
});

it('needs no cast', () => {
  const sources = readdirSync(sample, { recursive: true }).filter((path) => path.endsWith('.ts'));
  const ts = createRequire(import.meta.url)('typescript');
  const nodesOf = (one) => [one, ...one.getChildren().flatMap(nodesOf)];
  const casts = sources
    .flatMap((path) => nodesOf(ts.createSourceFile(path, readFileSync(join(sample, path), 'utf8'), 'ES2022', true)))
    .filter((one) => ts.isAssertionExpression(one) || ts.isNonNullExpression(one));
  expect(sources).toContain('app.ts');
  expect(casts.map((one) => one.getText())).toEqual([]);
});

it('has the skill that `argclass docs` writes', () => {
  const out = join(sample, 'skills/cloud/SKILL.md');
  const docs = [join(root, 'dist/cli.js'), 'docs', built('app.js'), '--format', 'skill', '--out', out];
  // Without a PATH, no plugin of the tester's gets into it.
  const options = { env: { PATH: '' } };
  if (process.env.UPDATE) node(docs, options);
  expect(node([...docs, '--check'], options)).toEqual({ exitCode: 0, stdout: 'The file is up to date\n', stderr: '' });
});

describe('with its server', () => {
  let server, host, cwd, env;
  const cloud = (line, settings) => invoke(Cloud, line.split(' '), { cwd, env, ...settings });
  const login = (account) => cloud(`login --host ${host} --account ${account} --password open-sesame`);
  const linesOf = ({ stdout }) => createInterface(stdout)[Symbol.asyncIterator]();

  beforeEach(async () => {
    server = spawn(process.execPath, [built('server.js')], { env: cleanEnv });
    host = (await linesOf(server).next()).value;
    cwd = folderWith({ '.git': '' });
    env = { HOME: cwd, XDG_CONFIG_DIRS: cwd };
  });
  afterEach(() => server.kill());

  it('does what its transcript shows', () => {
    const path = join(sample, 'transcript.txt');
    cpSync(join(sample, 'plugins'), join(cwd, 'plugins'), { recursive: true });
    const transcript = readFileSync(path, 'utf8');
    const actual = replay(transcript, { cloud: built('main.js') }, cwd, { ...env, SERVER: host })
      .replaceAll(host, 'http://127.0.0.1:50000')
      .replaceAll(cwd, '~');
    expect(actual).toBe(updated(path, actual, transcript));
  });

  it('asks for what a login needs, and stores nothing after a wrong password', async () => {
    const answers = { host, account: 'home', password: 'open-barley' };
    expect((await cloud('login', { answers })).stderr).toBe('Error: The account or the password is wrong\n');
    expect(readdirSync(cwd)).toEqual(['.git']);
    await cloud('login', { answers: { ...answers, password: 'open-sesame' } });
    expect((await cloud('apps list')).data).toEqual([expect.objectContaining({ name: 'blog' })]);
  });

  it.each([
    [true, 'web:42'],
    [false, 'web:41'],
  ])('after the answer %s to its question, production runs %s', async (confirm, image) => {
    await login('work');
    await cloud('deploy web --image web:42', { confirm });
    expect((await cloud('apps list')).data[0]).toMatchObject({ name: 'web', image });
  });

  it('completes names from the server, with the stored token', async () => {
    await login('work');
    const token = (await cloud('config get token --reveal')).stdout.trim();
    const offered = (...words) => completeArgs(Cloud, [...words, 'w'], { cwd, env });
    const names = [
      { value: 'web', description: 'web:41' },
      { value: 'worker', description: 'worker:7' },
    ];
    expect(await offered('deploy')).toEqual(names);
    await login('home');
    expect(await offered('logs')).toEqual([]);
    expect(await offered('copy', '--source-host', host, '--source-token', token)).toEqual(names);
  });

  it('prints a new entry of a followed log at once, and ends at Ctrl-C', async () => {
    await login('work');
    const words = [built('main.js'), 'logs', 'worker', '--follow', '--json'];
    const follower = spawn(process.execPath, words, { cwd, env });
    const lines = linesOf(follower);
    const nextInfo = async () => {
      const { level, text } = JSON.parse((await lines.next()).value);
      return level === 'info' ? text : nextInfo();
    };
    expect(await nextInfo()).toBe('Started worker:7 x2, for the server');
    await cloud('deploy worker --replicas 5');
    expect(await nextInfo()).toBe('Started worker:7 x5, for cloud deploy <app> --replicas');
    const stderr = follower.stderr.toArray();
    follower.kill('SIGINT');
    expect(await once(follower, 'close')).toEqual([null, 'SIGINT']);
    expect(JSON.parse(String(await stderr)).errors[0].code).toBe('interrupted');
  });

  it('says so when the server is gone, also in the middle of a log', async () => {
    await login('work');
    const follower = spawn(process.execPath, [built('main.js'), 'logs', 'web', '--follow'], { cwd, env });
    const stderr = follower.stderr.toArray();
    await linesOf(follower).next();
    server.kill();
    expect(String(await stderr)).toBe(`Error: Cannot reach ${host}\n`);
    expect((await cloud('apps list --json')).stderr).toContain('"code":"unreachable"');
  });

  it('serves an agent, which can set no host and confirm nothing', async () => {
    await login('work');
    const { client, call } = await connect([built('main.js'), 'mcp'], { cwd, env });
    try {
      const { tools } = await client.listTools();
      expect(tools.map(({ name, inputSchema }) => [name, ...Object.keys(inputSchema.properties)])).toEqual([
        ['apps_list', 'limit'],
        ['deploy', 'app', 'image', 'replicas'],
        ['logs', 'app'],
      ]);
      expect((await call('deploy', { app: 'preview', replicas: 2 })).structuredContent).toMatchObject({ replicas: 2 });
      expect((await call('logs', { app: 'preview' })).structuredContent.items).toHaveLength(2);
      expect(JSON.stringify(await call('deploy', { app: 'web' }))).toContain('confirmation-required');
      expect(textsOf(await call('deploy', { app: 'web', yes: true })).join()).toContain('Unknown key "yes"');
      expect(textsOf(await call('apps_list', { host })).join()).toContain('Unknown key "host"');
    } finally {
      await client.close();
    }
  });
});
