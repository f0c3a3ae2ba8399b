import { beforeAll, expect, it } from '@jest/globals';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bash, node } from '../support/processes.js';
import { describeReleased, transpile } from './release.js';

/** What a module prints as JSON. */
function resultOf(script, cwd) {
  const { stdout, stderr } = node(['--input-type=module', '-e', script], { cwd });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const DESCRIPTION = 'spec/fixtures/description-1.json';

describeReleased('a description that the release stored', [DESCRIPTION, 'spec/support/ship.ts'], (folder) => {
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
});

const SCRIPT_SOURCES = [
  'lib/completion/shells',
  'lib/completion/shell-line.ts',
  'lib/declare/cli-error.ts',
  'lib/text',
];

describeReleased('a completion script that the release printed', ['samples/ship', ...SCRIPT_SOURCES], (folder) => {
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
