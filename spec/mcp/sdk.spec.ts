import { describe, expect, it } from '@jest/globals';
import { join } from 'node:path';
import { fixture, node } from '../support/processes.js';
import { connect, CURRENT, lineOf, textsOf } from './client.js';
import { itServesByWhatIsInstalled } from './installed.js';
import { PROGRAMS, projectWith } from './project.js';

// spec/platforms/mcp.spec.ts has the same programs in bundles.
describe.each(Object.keys(PROGRAMS))('%s', (name) => itServesByWhatIsInstalled((project) => join(project, name)));

const bare = join(projectWith(PROGRAMS), 'main.mjs');

it('says what to install in the words of the catalogue', () => {
  expect(node([bare, 'mcp'], { env: { GERMAN: '1' } }).stderr).toBe('Fehler: Es fehlt\nHolen\n');
});

it('with only the old SDK, logs what a client of the current revision needs', () => {
  const program = join(projectWith(PROGRAMS, 'sdk'), 'main.mjs');
  const { stdout, stderr } = node([program, 'mcp'], { input: lineOf(1, 'server/discover') });
  expect([JSON.parse(stdout).error.code, stderr]).toEqual([
    -32601,
    expect.stringMatching(/after 2025-11-25.*npm install @modelcontextprotocol\/server/s),
  ]);
});

it('does not take a broken SDK for a missing one', () => {
  const broken = {
    'node_modules/@modelcontextprotocol/server/package.json': '{ "type": "module", "exports": "./index.js" }',
    'node_modules/@modelcontextprotocol/server/index.js': 'import "@modelcontextprotocol/core";',
  };
  const { exitCode, stderr } = node([join(projectWith({ ...PROGRAMS, ...broken }, 'sdk'), 'main.mjs'), 'mcp']);
  expect([exitCode, stderr]).toEqual([1, expect.stringContaining("Cannot find package '@modelcontextprotocol/core'")]);
});

describe.each([
  ['server', { pin: CURRENT }],
  ['sdk', undefined],
])('with the package %s', (sdk, negotiation) => {
  it.each([
    ['has no line break', `process.stdout.write('Loading...')`, {}],
    ['is more than a pipe holds', `process.stdout.write('.'.repeat(1_000_000))`, {}],
    ['has no line break, without cat', `process.stdout.write('Loading...')`, { PATH: '' }],
  ])("answers the first request, where an import's output %s", async (_, noise, env) => {
    const files = { 'noise.mjs': noise, 'main.mjs': `import './noise.mjs'; ${PROGRAMS['main.mjs']}` };
    const { client, call } = await connect([join(projectWith(files, sdk), 'main.mjs'), 'mcp'], { negotiation, env });
    expect(textsOf(await call('hi').finally(() => client.close()))).toEqual(['hi\n']);
  });
});

it('loads one small file more for another command', () => {
  const { exitCode, stderr } = node(['--import', fixture('trace-imports.js'), bare, 'hi']);
  expect([exitCode, [...new Set(stderr.match(/[^/\s]+$/gm))].sort()]).toEqual([0, ['index.js', 'main.mjs', 'mcp.js']]);
});
