import { describe, expect, it } from '@jest/globals';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { verify } from 'argclass/testing';
import { App } from '../../lib/cli/app.js';
import { bash } from '../support/processes.js';
import { commanderPath } from './import/converted.js';
import { bin, cjs, esm, failure, projectWith } from './project.js';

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
    ['a.js', 'await new Promise(() => {});', ['a.js never finishes loading']],
    ['a.js', 'process.kill(process.pid, "SIGKILL");', ['a.js ended its process as it loaded, with SIGKILL']],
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
    ['a.js', esm, 'export { Root }; try { await runCli(Root); } catch {} finally { Root.prototype.around(); }'],
    ['a.js', esm, "export { Root }; import { execute } from 'argclass'; execute(Root, []); Root.prototype.around();"],
    ['a.js', esm, "import { parseArgs } from 'argclass'; await parseArgs(Root, []); Root.prototype.around();"],
    ['a.js', esm, "import { parseKnownArgs } from 'argclass'; parseKnownArgs(Root, ['--help']);"],
    ['a.js', esm, "import { invoke } from 'argclass/testing'; await invoke(Root, []);"],
    [
      'a.cjs',
      cjs,
      `new (require(${JSON.stringify(commanderPath())}).Command)().action(Root.prototype.around).parse();`,
    ],
  ])('%s is not run (%#)', (name, wrap, rest) => {
    const { cwd, argclass } = projectWith({ [name]: wrap(`class Root extends Deploy { ${LEAVES_A_TRACE} } ${rest}`) });
    expect(argclass('check', name)).toEqual(
      failure(
        `${name} starts a program as it loads`,
        'Name a module that only exports the program, and start it from another file.',
      ),
    );
    expect(existsSync(join(cwd, 'ran'))).toBe(false);
  });

  it.each(['docs a.js --format man', 'diff cli.json a.js', 'import a.js'])('is not run by %s', (line) => {
    const { cwd, argclass } = projectWith({
      'a.js': esm(`import { execute } from 'argclass'; await execute(class extends Deploy { ${LEAVES_A_TRACE} }, []);`),
      'b.js': esm('export { App };'),
    });
    argclass('docs', 'b.js', '--format=json', '--out=cli.json');
    expect(argclass(...line.split(' ')).stderr).toMatch(/^Error: a.js starts a program as it loads/);
    expect(existsSync(join(cwd, 'ran'))).toBe(false);
  });
});

it.each(['check a.js', 'docs a.js --format man', 'import a.js', 'init app'])(
  'says that the working directory is gone, for %s',
  (line) => {
    const { cwd } = projectWith({});
    const { exitCode, stderr } = bash(`mkdir gone; cd gone; rmdir ../gone; node '${bin}' ${line}`, { cwd });
    expect([exitCode, stderr]).toEqual([1, expect.stringMatching(/^Error: .*he working directory no longer exists\n/)]);
  },
);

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
