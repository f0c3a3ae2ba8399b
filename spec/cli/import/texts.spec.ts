import { describe, expect, it } from '@jest/globals';
import { describeCli } from 'argclass/docs';
import { invoke, verify } from 'argclass/testing';
import { converted, ourValues, typeErrorsIn } from './converted.js';

const HELP = `Usage: tool [options] FILE

Ship it

Optional arguments:
  <files>...        What
      --no-color    Print without colour
  -o, --out <file>  Where to
  -?, --usage       Show this help
  -v, --vers        Say which

See the site
`;

describe.each([9, 14])('the help of a program on commander %i', (version) => {
  it('has its texts, and the names of its built-in options', async () => {
    const { App, notes } = converted(
      `program.description('Ship it').version('1.2.3', '-v, --vers', 'Say which').helpOption('-?, --usage')
        .usage('[options] FILE').addHelpText('after', ' \\nSee the site').option('--no-color', 'Print without colour')
        .option('-o, --out <file>', 'Where to').addOption(new Option('--secret').hideHelp()).argument('[files...]', 'What');`,
      version,
    );
    expect((await invoke(App, ['-?'])).stdout).toBe(HELP);
    expect([notes, (await invoke(App, ['-v'])).stdout]).toEqual([[], '1.2.3\n']);
  });
});

it('keeps the groups of commander 14', async () => {
  const { App } = converted(
    "program.optionsGroup('Output:').option('--json').commandsGroup('Daily:').command('go').summary('Go');",
  );
  expect((await invoke(App, ['--help'])).stdout).toMatch(/^Daily:\n +go +Go\n[^]*^Output:\n +--json/m);
});

describe('what cannot be carried over', () => {
  const LOST: [string, string][] = [
    ["option('--at <a>', '', (text) => resolvePath(text))", '--at had a parser function'],
    ["option('--in <a>', '', (value) => parseInt(text))", '--in had a parser function'],
    ["option('--ids <a>', '', (v) => v.split(',').map((id) => Number(item)))", '--ids had a parser function'],
    ["option('--re <a>', '', /^a/)", '--re had a parser function'],
    ["option('--say', '', () => console.log('a'))", '"--say" called a function'],
    ["option('-v', '', (_, n) => n * 2, 1)", 'Here it counts its occurrences from 0'],
    ["argument('[n]', '', (text) => check(text))", '[n] had a parser function'],
    ["option('--when <a>', '', new Map())", 'The default of --when is not plain data'],
    ["option('--cwd <a>', '', process.cwd())", 'The default of --cwd holds a path of this machine'],
    ["addOption(new Option('--t <a>').default(60, 'a minute'))", 'called the default of --t "a minute"'],
    ["addOption(new Option('--no-tty').env('NO_TTY'))", 'The variable NO_TTY stood for --no-tty'],
    ["addOption(new Option('--ci').env('CI'))", 'Any value of CI stood for "--ci"'],
    ["addOption(new Option('--a1').implies({ b1: 1 }))", '"--a1" implied "b1", which is no other option'],
    ["addOption(new Option('--a2').conflicts('b2'))", '"--a2" conflicted with "b2", which is no other option'],
    ["requiredOption('--a3').addOption(new Option('--b3').conflicts('a3'))", 'since --a3 is required'],
    [
      "addOption(new Option('--c <c>').choices(['a']).default({ b: 1 }))",
      "The default of --c is not of the field's type",
    ],
    ["option('--sum <a>').option('-S, --no-sum')", '-S of "-S, --no-sum" is left out'],
    ["requiredOption('--a4').addOption(new Option('--b4').implies({ a4: true }))", 'for --a4 counted as given'],
    ["argument('[a...]').allowUnknownOption()", '[a...] also took unknown options'],
    ["version('1').command('sub').version('2', '-w')", "A parent's version option worked here too"],
    ["option('--prototype')", 'A field cannot be called "prototype", so --prototype sets "optionPrototype"'],
    ["option('--shared')", 'Commander gave --shared to a parent'],
    ["setOptionValue('extra', 1)", 'setOptionValue() set "extra"'],
    ["hook('preAction', () => setUp())", "hook('preAction') is left out"],
    ["option('--on').on('option:on', () => {})", "on('option:on') is left out"],
    ["on('--help', () => console.log('ran'))", "on('--help') is left out"],
    ["addHelpText('before', 'Banner')", "addHelpText('before') is left out"],
    ["addHelpText('after', () => console.log('ran'))", "addHelpText('after') had a function"],
    ['configureHelp({ sortOptions: true })', 'configureHelp() is left out'],
    ['configureOutput({ writeErr() {} })', 'configureOutput() is left out'],
    ['exitOverride()', 'exitOverride() is left out'],
    ['showHelpAfterError()', 'showHelpAfterError() is left out'],
    ['showSuggestionAfterError(false)', 'showSuggestionAfterError(false) is left out'],
    ['storeOptionsAsProperties()', 'storeOptionsAsProperties() is left out'],
    ['enablePositionalOptions()', 'enablePositionalOptions() is left out'],
    ['helpOption(false)', 'This command had no help option'],
    ["helpCommand('assist')", 'The help command was changed'],
    ["helpInformation = () => ''", 'replaced these methods of commander: helpInformation'],
    ["argument('<a>').allowUnknownOption()", 'Commander took unknown options for arguments'],
    ["argument('<a>').command('sub')", '<a> is left out'],
    ["command('sub', 'Sub', { executableFile: 'sub.js' })", 'started the file sub.js'],
    ["addCommand(new Command('a b'))", 'The subcommand name "a b" is left out'],
  ];
  const statements = LOST.map(([call], at) => `program.command('c${at}').${call};`);
  let result;
  const program = () => (result ??= converted(`program.option('--shared');${statements.join('\n')}`));

  it.each(LOST.map((row, at) => [...row, at] as const))('has a line and a comment: %s', (_call, text, at) => {
    const { notes, source } = program();
    expect(notes.filter((line) => new RegExp(`^tool c${at}[: ]`).test(line))).toEqual([expect.stringContaining(text)]);
    expect(source.replace(/\n {2}\/\/(?! TODO)/g, '')).toContain(text);
  });

  it('is not run, and its source is in the comment', () => {
    const { notes, source } = program();
    expect(notes).toHaveLength(LOST.length);
    expect(source).toContain('  // > (text) => resolvePath(text)\n  static at = ');
  });

  it('leaves a module that compiles and passes verify', async () => {
    await verify(program().App);
    expect(typeErrorsIn([program().file])).toBe('');
  });
});

describe('hostile names and texts', () => {
  const TEXT = '\'"`${process.exit(9)}\\ */ \u2028throw 1;\r\n@ts-nocheck\x1b[2J\u202e\ud800 </script>';
  const NAMES = [
    "a'b",
    '__proto__',
    'constructor',
    'Command',
    'App',
    'class',
    '2fa',
    '漢字',
    '${x}',
    'a\nb',
    'name',
    'toString',
  ];
  const statements = `const text = ${JSON.stringify(TEXT)};
    program.name(text).description(text).version(text).addHelpText('before', text).on(text, new Function('/* \\u2028 throw 1 */'));
    for (const name of ${JSON.stringify(NAMES)}) {
      program.addCommand(new Command(name).description(text).argument('[' + name + ']', text, text).option('--' + name + ' <a>', text));
    }
    program.addOption(new Option('--pick <a>', text).choices([text]).default(text).env(text)).option('--data <a>', '', JSON.parse('{"__proto__":1}'));`;

  it.each([9, 14])('stay text with commander %i', async (version) => {
    const program = converted(statements, version);
    await verify(program.App);
    expect(typeErrorsIn([program.file])).toBe('');
    expect(program.source + program.notes.join('')).not.toMatch(/[\r\x1b\u2028\u202e\ufffd]/);

    expect(program.App.meta.fields).toEqual({ name: TEXT, description: TEXT, version: TEXT });
    expect((await describeCli(program.App)).command.subcommands.map(({ name }) => name)).toEqual(NAMES);
    for (const name of NAMES) {
      const [root, own] = (await ourValues(program, [name, `--${name}`, 'x'])) as Record<string, object>[];
      expect([root.pick, Object.keys(root.data), Object.values(own).sort()]).toEqual([
        TEXT,
        ['__proto__'],
        [TEXT, 'x'],
      ]);
    }
  });

  it('that commander 9 lets through twice, or without a dash, are reported', async () => {
    const { App, notes } = converted(
      "program.option('-a, --one').option('-a, --two').option('bare').option('--a=b'); program.command('go'); program.command('go');",
      9,
    );
    await verify(App);
    expect(notes).toEqual([
      'tool: -a is left out here, since "-a, --one" has it too.',
      'tool: "bare" cannot be the name of an option, and is left out.',
      'tool: "--a=b" cannot be the name of an option, and is left out.',
      'tool: The subcommand name "go" is left out, since an earlier subcommand has it.',
    ]);
  });
});
