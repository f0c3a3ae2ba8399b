import { describe, expect, it } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { node } from '../support/processes.js';
import { compiled, KINDS, once, project } from './support/projects.js';

const start = `import { CliError, Command, option, Result, runCli } from 'argclass';\n`;
const files = {
  'clash.ts': `${start}class Broken extends Command {
      static verbose = option.flag().short('v');
      static version = option.flag().short('v');
    }
    runCli(Broken);`,
  'thrown.ts': `${start}throw new CliError('Too early');`,
  'names.ts': `${start}console.log(Command.name, Result.success.constructor.name, new CliError('').constructor.name);`,
};

describe.each(KINDS)('in a project of type %s', (type) => {
  const home = once(() => compiled(project(type, files)));

  describe.each([[[]], [['--enable-source-maps']]])('with the flags %j', (flags) => {
    it.each([
      ['a mistake in a declaration', 'clash.js', /^DefinitionError: .*Broken\.version: -v is already a name/m],
      ['a CliError outside a command', 'thrown.js', /^CliError: Too early$/m],
    ])('%s gives a short stack under the name of its class', (_, script, heading) => {
      const { exitCode, stderr } = node([...flags, script], { cwd: home() });
      // Node prints the line that threw, so a minified file would bury the message.
      expect(stderr.length).toBeLessThan(2500);
      expect(stderr).toMatch(heading);
      expect(exitCode).toBe(1);
    });
  });

  it("gives a stack the source's names, and leads it to code that names its source file", () => {
    const { stderr } = node(['clash.js'], { cwd: home() });
    const [, file, line] = /^ +at (?:\w+\.)?throwMistake \((?:file:\/\/)?(.*):(\d+):\d+\)$/m.exec(stderr);
    const above = readFileSync(file, 'utf8').split('\n').slice(0, Number(line));
    expect(above.at(-1)).toContain('new DefinitionError(');
    expect(above.findLast((text) => text.startsWith('// '))).toBe('// lib/core/model/mistakes.ts');
  });

  it('keeps the names of the classes', () => {
    expect(node(['names.js'], { cwd: home() }).stdout).toBe('Command Result CliError\n');
  });
});
