import { describe, expect, it } from '@jest/globals';
import { readdirSync } from 'node:fs';
import { failure, projectWith } from '../project.js';
import { moduleWith, VERSIONS } from './converted.js';

const DECLARE = "const ran = () => require('fs').writeFileSync('ran', ''); program.option('--fast').action(ran);";

function imported(statements, version?, file = 'cli.cjs') {
  const head = file.endsWith('.js')
    ? "import { createRequire } from 'module'; const require = createRequire(import.meta.url);"
    : '';
  const { cwd, argclass } = projectWith({ [file]: head + moduleWith(DECLARE + statements, version) });
  const result = argclass('import', file);
  expect(readdirSync(cwd)).not.toContain('ran');
  return result;
}

const read = (stderr) => ({ exitCode: 0, stdout: expect.stringContaining('static fast = option.flag();'), stderr });
const stoppedAt = (method) => read(`Stopped the module at ${method}(). What it declares after that is missing.\n`);

describe('a program is read', () => {
  it.each([
    ['as the default export', 'export default program;'],
    ['as the export program', "export { program }; export const other = new Command('other');"],
    ['as the only root', "export const cli = program, sub = program.command('sub');"],
  ])('%s', (_title, statements) => {
    expect(imported(statements, 14, 'cli.js')).toEqual(read(''));
  });

  it.each(VERSIONS)('and not run if it calls parse() of commander %i', (version) => {
    expect(imported('program.parse(); ran();', version)).toEqual(stoppedAt('parse'));
  });

  it.each([
    ['awaits parseAsync()', 'await program.parseAsync(); ran();', 'parseAsync'],
    ['exports it too', 'export default program; program.parse();', 'parse'],
    ['shows help for an empty line', 'if (process.argv.length < 3) program.help();', 'help'],
    ['parses in an async function', '(async () => { await null; program.parse(); ran(); })();', 'parse'],
    ['parses in a timer', 'setTimeout(() => { program.parse(); ran(); }, 20);', 'parse'],
    [
      'reports every throw',
      'try { program.parse(); ran(); } catch (e) { console.error(e); process.exitCode = 1; }',
      'parse',
    ],
    ['goes on after a throw', 'try { program.parse(); } catch {} ran();', 'parse'],
    ['cleans up after a throw', 'try { program.parse(); } finally { ran(); }', 'parse'],
    ['does not await parseAsync()', 'program.parseAsync(); ran();', 'parseAsync'],
    [
      'has an exit listener that throws',
      "process.on('exit', () => { throw 1; }); try { program.parse(); } catch {} ran();",
      'parse',
    ],
    ['exits after every throw', 'try { program.parse(); } catch (e) { console.log(e); process.exit(1); }', 'parse'],
    [
      'has a subclass',
      "new (class extends Command { parse() { super.parse(); ran(); } })().option('--fast').parse();",
      'parse',
    ],
  ])('and not run if it %s', (_title, statements, method) => {
    const { stderr, ...result } = imported(statements, 14, 'cli.js');
    expect({ ...result, stderr: stderr.replace(/^program: .*\n/m, '') }).toEqual(stoppedAt(method));
  });
});

describe('the command fails', () => {
  it('if no program is exported', () => {
    const hint = 'Name the file that calls parse(), or one that exports the program: export default createProgram();';
    expect(imported('exports.create = () => program;')).toEqual(failure('cli.cjs exports no commander program', hint));
  });

  it('if commander is older than version 9', () => {
    expect(imported('delete Command.prototype.optsWithGlobals; program.parse();')).toEqual(
      failure('cli.cjs uses a commander older than version 9', 'Upgrade commander first.'),
    );
  });

  it('and runs nothing, if the first command is made before its methods, as in commander 2', () => {
    const old = `function Old() { this.commands = []; this._execs = {}; }
      require('util').inherits(Old, require('events'));
      const old = new Old();
      Old.prototype.parse = ran;
      old.parse();`;
    expect(imported(old).stderr).toContain('uses a commander older than version 9');
  });

  it('if the module throws', () => {
    expect(imported("throw new Error('No token');")).toEqual(
      failure('Cannot load cli.cjs: No token', 'To see where, run: node cli.cjs'),
    );
  });
});
