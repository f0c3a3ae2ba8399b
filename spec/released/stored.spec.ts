import { beforeAll, describe, expect, it } from '@jest/globals';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bash, node, root } from '../support/processes.js';
import { buildRelease, BUILD_SOURCES, VERSIONS } from './commits.js';
import { describeReleased, transpile } from './release.js';

/** What a module prints as JSON. */
function resultOf(script, cwd) {
  const { stdout, stderr } = node(['--input-type=module', '-e', script], { cwd });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const DESCRIPTION = 'spec/fixtures/description-1.json';

function checkDescription(folder) {
  it('still describes its program, and gives its manuals', () => {
    transpile(join(folder, 'spec'));
    const stored = readFileSync(join(folder, DESCRIPTION), 'utf8');
    const script = `import { describeCli, diffCli, toManPage, toMarkdown } from 'argclass/docs';
      import { Ship } from './spec/support/ship.js';
      const [stored, present] = [${stored}, await describeCli(Ship)];
      const [markdown, manPage] = [toMarkdown(stored), toManPage(stored)];
      console.log(JSON.stringify({ present, changes: diffCli(stored, present), markdown, manPage }));`;
    expect(resultOf(script, folder)).toMatchObject({
      present: JSON.parse(stored),
      changes: [],
      markdown: expect.stringMatching(/ship deploy[^]*--replicas/),
      manPage: expect.stringMatching(/^\.TH [^]*replicas/m),
    });
  });
}

for (const version of VERSIONS)
  describeReleased(version, 'a stored description', [DESCRIPTION, 'spec/support/ship.ts'], checkDescription);

const SCRIPT_SOURCES = [
  'lib/completion/shells',
  'lib/completion/shell-line.ts',
  'lib/declare/cli-error.ts',
  'lib/text',
];

describeReleased('0.1.0', 'a completion script', ['samples/ship', ...SCRIPT_SOURCES], (folder) => {
  let scripts;
  beforeAll(() => {
    for (const path of ['lib', 'samples']) transpile(join(folder, path));
    const script = `import { scriptFor, SHELLS } from './lib/completion/shells/index.js';
      console.log(JSON.stringify(Object.fromEntries([...SHELLS.keys()].map((name) => [name, scriptFor(name, 'ship')]))));`;
    scripts = resultOf(script, folder);
  });

  // The lines after the mark, as each script takes them apart. A description may follow a candidate.
  it.each([
    ['zsh', /^none\n0\n\+web(:.*)?\n\+worker(:.*)?\n$/],
    ['fish', /^web(\t.*)?\nworker(\t.*)?\n$/],
    ['tcsh', /^web\nworker\n$/],
  ])('for %s has its request answered', (shell, reply) => {
    const [, request] = /ARGCLASS_COMPLETION[= ](\S+)/.exec(scripts[shell]);
    const [mark] = /argclass-reply-\d+/.exec(scripts[shell]);
    const env = { ARGCLASS_COMPLETION: request, ARGCLASS_LINE: 'ship deploy w' };
    const { stdout } = node(['samples/ship/main.js', '--help'], { cwd: folder, env });
    expect(stdout.split(`${mark}\n`)[1]).toMatch(reply);
  });

  it('for bash completes a word', () => {
    writeFileSync(join(folder, 'ship'), '#!/bin/sh\nexec node samples/ship/main.js "$@"\n', { mode: 0o755 });
    const press = `COMP_LINE='ship deploy w' COMP_POINT=13; _argclass_ship ./ship w deploy; echo "\${COMPREPLY[*]}"`;
    expect(bash(scripts.bash + press, { cwd: folder })).toEqual({ exitCode: 0, stdout: 'web worker\n', stderr: '' });
  });
});

/** The words of each change that `diffCli` finds in the sample `vcs` since a release. All are in `Completion`. */
const CHANGES_SINCE = { '0.2.0': ['--install', '--uninstall', 'new wording'], '0.3.0': [] };

function checkSaved(folder, version) {
  // The same samples in two places: inside the release, they import its build by the package's own name.
  const [released, present] = [join(folder, 'samples'), join(folder, 'present')];
  beforeAll(() => {
    transpile(released);
    cpSync(released, present, { recursive: true });
    writeFileSync(join(present, 'package.json'), '{ "type": "module" }');
    buildRelease(folder);
  });
  const ship = (cwd, env) => node(['ship/main.js', '--help'], { cwd, env }).stdout;
  const scriptFor = (shell) => ship(released, { ARGCLASS_COMPLETION: shell });

  it('is tested with the release on one side and the present build on the other', () => {
    const script = "console.log(JSON.stringify(import.meta.resolve('argclass')))";
    expect([released, present].map((cwd) => fileURLToPath(resultOf(script, cwd)))).toEqual(
      [folder, root].map((home) => join(home, 'dist/index.js')),
    );
  });

  describe.each([
    ['bash', ' '],
    ['zsh', ' '],
    ['fish', ' '],
    ['tcsh', ' '],
    ['powershell', '\x1f'],
    ['nushell', '\x1f'],
  ])('a completion script for %s', (shell, separator) => {
    let request;
    beforeAll(() => void ([, request] = /ARGCLASS_COMPLETION\W+(2:\w+)/.exec(scriptFor(shell))));

    it.each([
      ['ship deploy w', 'worker'],
      ['ship deploy web --env=p', 'prod'],
    ])('gets the reply that it was made for, to "%s"', (line, candidate) => {
      const env = { ARGCLASS_COMPLETION: request, ARGCLASS_LINE: line.replaceAll(' ', separator) };
      const reply = ship(released, env);
      expect(reply).toMatch(new RegExp(`argclass-reply-2\\n[^]*${candidate}`));
      expect(ship(present, env)).toBe(reply);
    });
  });

  it('a completion script for bash completes a word', () => {
    writeFileSync(join(present, 'start'), '#!/bin/sh\nexec node ship/main.js "$@"\n', { mode: 0o755 });
    const press = `COMP_LINE='ship deploy w' COMP_POINT=13; _argclass_ship ./start w deploy; echo "\${COMPREPLY[*]}"`;
    expect(bash(`${scriptFor('bash')}\n${press}`, { cwd: present })).toEqual({
      exitCode: 0,
      stdout: 'web worker\n',
      stderr: '',
    });
  });

  it('a description of a large program shows no break, and gives its manuals', () => {
    const start = `import { describeCli, diffCli, toManPage, toMarkdown } from 'argclass/docs';
      import { App } from './vcs/app.js';
      const description = await describeCli(App);`;
    const stored = resultOf(`${start} console.log(JSON.stringify(description));`, released);
    writeFileSync(join(present, 'stored.json'), JSON.stringify(stored));
    const script = `${start} const stored = JSON.parse(fs.readFileSync('stored.json', 'utf8'));
      console.log(JSON.stringify([description, diffCli(stored, description), toMarkdown(stored), toManPage(stored)]));`;
    const butCompletion = (_, value) => (value?.name === 'completion' ? { name: value.name } : value);
    expect(resultOf(`import fs from 'node:fs'; ${script}`, present)).toMatchObject([
      JSON.parse(JSON.stringify(stored), butCompletion),
      CHANGES_SINCE[version].map((name) => ({
        breaking: false,
        message: expect.stringContaining(name),
      })),
      expect.stringContaining('vcs remote add'),
      expect.stringMatching(/^\.TH [^]*remote/m),
    ]);
  });
}

for (const version of VERSIONS.slice(1))
  describeReleased(version, 'what users saved from the build', ['samples', ...BUILD_SOURCES], checkSaved);
