import { describe, expect, it } from '@jest/globals';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { verify } from 'argclass/testing';
import { App } from '../../lib/cli/app.js';
import { cjs, esm, failure, projectWith } from './project.js';

const fileOf = (word) => word.replace(/#\w+$/, '');

it('declares the argclass command correctly', () => verify(App));

describe('the program of a module', () => {
  it.each([
    ['the default export', 'a.js', esm('export default App; export { Deploy };'), 'ship'],
    ['the export App', 'a.js', esm('export { App, Deploy }; export default { port: 1 };'), 'ship'],
    ['the only command', 'a.js', esm('export { App as Ship, App as Same, Command };'), 'ship'],
    ['the export that is named', 'a.js#Ship', esm('export { App as Ship, Deploy as App };'), 'ship'],
    ['a table', 'a.js', esm('export default { App, b: Default(lazy(async () => Deploy)) };'), 'program'],
    ['found by a path with a #', 'c# %41/a.js', esm('export { App };'), 'ship'],
    ['module.exports', 'a.cjs', cjs('module.exports = App;'), 'ship'],
    ['App in module.exports', 'a.cjs', cjs('module.exports = Object.assign({}, { Deploy, App });'), 'ship'],
    ['exports.default', 'a.cjs', cjs('exports.__esModule = true; exports.default = App; exports.D = Deploy;'), 'ship'],
    ['loaded though a timer is left', 'a.js', esm('export { App }; setInterval(() => {}, 1000);'), 'ship'],
    [
      'loaded though it runs when it is the script',
      'a.js',
      esm('export { App }; if (process.argv[1] === import.meta.filename) runCli(App);'),
      'ship',
    ],
  ])('is %s', (_title, word, text, name) => {
    const { exitCode, stdout, stderr } = projectWith({ [fileOf(word)]: text }).argclass('docs', word, '--format=json');
    expect([exitCode, stderr, JSON.parse(stdout).command.name]).toEqual([0, '', name]);
  });

  it("sees none of the command's words, and prints to stderr", () => {
    const { argclass } = projectWith({ 'a.js': esm('export { App }; console.log(process.argv.slice(2));') });
    expect(argclass('check', 'a.js')).toEqual({ exitCode: 0, stdout: 'No mistakes\n', stderr: '[]\n' });
  });
});

describe('a module that will not do', () => {
  const exportIt = 'Export the root command: export class App extends Command { ... }';

  it.each([
    ['b.js', '', ['There is no module b.js']],
    ['b.js#App', '', ['There is no module b.js']],
    ['a.json', '{}', ['a.json is JSON, and not a module', 'Name the module that exports the program.']],
    ['.', '', ['. is not a file', 'Name the module that exports the program.']],
    ['a.js', esm('export default { port: 1 };'), ['a.js exports no command', exportIt]],
    [
      'a.js',
      esm('export { App as A, Deploy };'),
      ['a.js exports more than one command', 'Name one: a.js#A, a.js#Deploy'],
    ],
    ['a.js#Ship', esm('export { App };'), ['a.js exports no command called "Ship"', 'Name one: a.js#App']],
    ['a.js', 'throw new Error("No database");', ['Cannot load a.js: No database', 'To see where, run: node a.js']],
    [
      'a.js',
      esm('export { App }; Promise.reject(new Error("No database"));'),
      ['Cannot read the program in a.js: No database'],
    ],
    ['a.js', 'throw null;', ['Cannot load a.js: null', 'To see where, run: node a.js']],
    ['a.js', 'let 1;', ['Cannot load a.js: Unexpected strict mode reserved word', 'To see where, run: node a.js']],
    [
      'a.js',
      'process.exit(0);',
      [
        'a.js calls process.exit as it loads',
        'Name a module that only exports the program, and call process.exit from another file.',
      ],
    ],
  ])('%s gets a clear error (%#)', (word, text, lines) => {
    expect(projectWith({ 'a.js': text, 'a.json': text }).argclass('check', word)).toEqual(failure(...lines));
  });

  const LEAVES_A_TRACE = `around() { process.getBuiltinModule('fs').writeFileSync('ran', ''); }
    onHelp() { this.around(); }`;

  it.each([
    ['a.js', esm, 'runCli(Root);'],
    ['a.js', esm, 'export { Root }; await runCli(Root);'],
    ['a.js', esm, 'export { Root }; runCli(Root).catch(() => process.exit(3));'],
    ['a.js', esm, 'export { Root }; runCli(Root, { env: {} });'],
    ['a.js', esm, 'export { Root }; (async () => { await null; await runCli(Root); })();'],
    ['a.cjs', cjs, 'module.exports = Root; runCli(Root);'],
  ])('%s is not run (%#)', (name, wrap, rest) => {
    const { cwd, argclass } = projectWith({ [name]: wrap(`class Root extends Deploy { ${LEAVES_A_TRACE} } ${rest}`) });
    expect(argclass('check', name)).toEqual(
      failure(
        `${name} calls runCli as it loads`,
        'Name a module that only exports the program, and call runCli from another file.',
      ),
    );
    expect(existsSync(join(cwd, 'ran'))).toBe(false);
  });
});

it('lists every mistake of a program, those of lazy commands too', () => {
  const { argclass } = projectWith({
    'a.js': esm(`export class Root extends Command {
      static one = option.flag().short('x');
      static two = option.flag().short('x');
      static command = subcommands({ gone: lazy(() => Promise.reject(new Error('Not built'))) });
    }`),
  });
  const { exitCode, stdout, stderr } = argclass('check', 'a.js');
  expect([exitCode, stdout, ...stderr.trimEnd().split('\n')]).toEqual([
    1,
    '',
    'Error: The program in a.js is not declared correctly',
    expect.stringMatching(/^ {2}Root\.two: .*-x/),
    expect.stringMatching(/^ {2}Root\.command: .*"gone".*Not built/),
  ]);
});
