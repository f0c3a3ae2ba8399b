// Each program is converted, and each of its lines must then give what it gives in commander.
import { beforeAll, describe, expect, it } from '@jest/globals';
import { parseArgs } from 'argclass';
import { verify } from 'argclass/testing';
import { converted, ourValues, theirValues, typeErrorsIn, VERSIONS } from './converted.js';

/** A subcommand's name, its declaration, and its lines. `since` is the first version that has the feature. */
const CASES: [string, string, string[], number?][] = [
  [
    'flags',
    `.option('-f, --force').option('-q').option('--x').option('--dry-run', '', false).option('--useURLs')
     .option('--mode', '', 'auto').option('--maybe', '', null).addOption(new Option('--best').preset(9)).option('-1')`,
    ['', '-fq', '--x --dry-run --useURLs', '--mode --maybe --best -1', '--nope'],
  ],
  [
    'negations',
    `.option('--no-color').option('--cache').option('--no-cache').option('--no-lock').option('--lock')
     .option('--proxy <url>').option('--no-proxy').option('-S, --no-sign').option('-p, --push').option('-P, --no-push')
     .option('--no-sauce').option('--sauce <kind>').option('--no-cheese <why>').option('--no-x')
     .option('--level <n>', '', 'high').addOption(new Option('--no-level').preset('none'))`,
    [
      '',
      '--no-color --no-cache --no-lock --no-x',
      '--cache --lock -Sp',
      '--no-proxy -P --no-sauce --no-level',
      '--proxy a --sauce b --no-cheese c',
    ],
  ],
  [
    'words',
    `.option('-o, --out <file>').option('--port <n>', '', 80).option('--name <name>', '', '').option('-w, --watch [dir]')
     .option('--shell [path]', '', false).addOption(new Option('--jobs [n]').preset('4')).option('--length <n>', '', null)
     .option('--map <json>', '', { a: [1] }).option('--meta <a>').option('--command <a>').option('--call <a>')`,
    [
      '',
      '-oa --port 8 --name=b,c',
      '-w --shell --jobs',
      '-w d --shell sh --jobs 2 --length 1 --map x',
      '--meta a --command b --call c',
      '--out',
    ],
  ],
  [
    'lists',
    `.option('-t, --tag <tags...>').option('--only [names...]').option('--ext <ext...>', '', ['js']).option('--one <a...>', '', 'x')
     .addOption(new Option('--env [env...]').preset('dev')).argument('[files...]')`,
    ['', 'a --tag b c -t d', '--only', '--only a b -- c', '--ext ts --one y --env', '--tag=a,b c'],
  ],
  [
    'choices',
    `.addOption(new Option('--size <size>').choices(['s', 'm']).default('m'))
     .addOption(new Option('--cup <cup>').choices(['a', 'b']).default(false))
     .addOption(new Option('--with <x...>').choices(['a', 'b'])).addArgument(new Argument('[drink]').choices(['tea']))`,
    ['', '--size s --cup a tea', '--with a b', '--size xl', 'milk'],
  ],
  [
    'parsers',
    `.option('--int <n>', '', (v) => parseInt(v, 10), 1).option('--float <n>', '', parseFloat).option('--num [n]', '', Number)
     .option('--csv <a>', '', function (value) { return value.split(",").map(s => s.trim()); }, [])
     .option('--add <a>', '', (a, b) => b.concat([a]), []).option('--more <a>', '', (v, p = []) => [...p, v])
     .option('--push <a>', '', function collect(v, memo) { memo.push(v); return memo; }, ['x'])
     .option('--all <a>', '', (v, p) => p.concat(v.split(',')), []).option('--json <a>', '', JSON.parse)
     .option('--low <a>', '', (text) => text.toLowerCase(), false).option('-v', '', (_, total) => total + 1, 0)
     .addOption(new Option('--tip [n]').preset('20').argParser(parseFloat))`,
    [
      '',
      '--int 12px --float 1.5 --num 0x10',
      '--num --tip --csv a,b',
      '--add a --add b --more c --push d',
      '--all a,b --all c -vv',
      '--json {"a":1} --low AB',
    ],
  ],
  [
    'codes',
    `.option('--ok <a>', '', function (value, _) { return value.split(',').map(function (code) { return parseInt(code, 10); }); })
     .option('--at <a>', '', (v) => v.split(':').map((v) => +v), [0]).option('--on <a>', '', (v) => v !== "false", true)
     .option('--side [a]', '', (v) => v === 'none' ? false : v, false).option('--tag <a>', '', (v) => v === '' ? true : v, 1)
     .option('--size <a>', '', (v) => { const size = Number(v); return Number.isNaN(size) ? v : size; }, 1)`,
    [
      '',
      '--ok 200,206 --at 1:2 --on false --side none --tag= --size 24',
      '--on no --side left --tag a --size 2em',
      '--side',
    ],
  ],
  ['wrap', `.option('-k').argument('<tool>').argument('[words...]').allowUnknownOption()`, ['a b --x c -k d']],
  ['needs', `.requiredOption('--user <name>').requiredOption('--team <name>', '', 'core')`, ['', '--user a']],
  ['copy', `.argument('<from>').argument('[to]', '', '.').argument('[count]', '', Number)`, ['', 'a', 'a b 3']],
  ['remove', `.argument('[first]').argument('<files...>')`, ['a', 'a b c']],
  [
    'conflicts',
    `.addOption(new Option('--json').conflicts(['csv', 'color'])).addOption(new Option('--csv').conflicts('json')).option('--no-color')`,
    ['', '--json', '--csv --no-color', '--json --csv', '--json --no-color'],
    10,
  ],
  [
    'implies',
    `.addOption(new Option('--quiet').implies({ log: 'off', bell: false })).option('--log <level>').option('--no-bell')
     .addOption(new Option('--no-cache').implies({ log: false })).addOption(new Option('-D, --no-deps').implies({ quiet: true }))`,
    ['', '--quiet', '--quiet --log all', '--no-cache', '-D'],
    10,
  ],
  ['shadow', `.option('-g, --global <x>').option('-d, --deep')`, ['-g', '--global --deep', '-d']],
];

const OTHERS = `
program.option('-g, --global').option('-d, --debug');
const remote = program.command('remote').alias('r');
remote.command('add <name>').aliases(['new', 'a']).action(() => {});
remote.command('list', { isDefault: true, hidden: true }).option('-l').action(() => {});
program.command('db:addUser').option('--first-name <a>').action(() => {});
program.command('map').command('date').action(() => {});`;
const OTHER_LINES = [
  '',
  'nope',
  '-g r new a',
  'remote',
  'remote -l -d',
  'db:addUser --first-name a',
  'map',
  'map date',
];

const files: string[] = [];

describe.each(VERSIONS)('with commander %i', (version) => {
  const cases = CASES.filter(([, , , since = 9]) => since <= version);
  // A command with a capital letter changes how every name is spelled, so half of the versions go without it.
  const others = version % 2 ? OTHERS : OTHERS.replace('addUser', 'add');
  const statements =
    cases.map(([name, calls]) => `program.command('${name}')${calls}.action(() => {});`).join('\n') + others;
  let program;
  beforeAll(() => void files.push((program = converted(statements, version)).file));

  it('passes verify', () => verify(program.App));

  const lines = cases.flatMap(([name, , own]) => own.map((line) => `${name} ${line}`));
  it.each([...lines, ...OTHER_LINES])('reads "%s" alike', async (line) => {
    const words = line.split(' ').filter(Boolean);
    expect(await ourValues(program, words)).toEqual(theirValues(statements, version, words));
  });
});

describe('the words that no argument takes', () => {
  it.each([
    ['are kept before commander 13', 12, '', 'a b', { args: ['a', 'b'] }],
    ['do not include unknown options', 12, '', 'a --nope', 'error'],
    ['are an error from commander 13', 13, '', 'a', 'error'],
    [
      'are kept after allowExcessArguments',
      14,
      ".argument('<a>').allowExcessArguments()",
      'a b',
      { a: 'a', excessArgs: ['b'] },
    ],
    ['include options after allowUnknownOption', 14, '.allowUnknownOption()', '--x -v', { args: ['--x'], v: true }],
    [
      'are passed through',
      14,
      ".argument('<tool>').argument('[rest...]').passThroughOptions()",
      '-v a -v',
      { v: true, tool: 'a', rest: ['-v'] },
    ],
    ['are passed through without a list', 12, '.passThroughOptions()', 'a -v', { args: ['a', '-v'] }],
  ])('%s', async (_title, version, calls, line, values) => {
    const program = converted(`program.option('-v')${calls};`, version);
    files.push(program.file);
    expect(await ourValues(program, line.split(' '))).toEqual(values === 'error' ? values : [values]);
  });
});

describe.each([9, 14])('a parent that lets words through, on commander %i', (version) => {
  const parentWith = (calls) => {
    const program = converted(
      `program.command('go').option('--dry').allowExcessArguments(false);
       program.option('-v').argument('<plugin>')${calls}.action(() => {});`,
      version,
    );
    files.push(program.file);
    return program;
  };

  it.each([
    [".argument('[words...]').allowUnknownOption()", 'a go --x -v', { plugin: 'a', words: ['go', '--x'] }],
    ['.allowExcessArguments()', 'a go -v', { plugin: 'a', excessArgs: ['go'] }],
    [
      ".argument('[words...]').allowUnknownOption().passThroughOptions()",
      '-v a go -v',
      { plugin: 'a', words: ['go', '-v'] },
    ],
  ])('does not take those of a subcommand: %s', async (calls, line, values) => {
    const program = parentWith(calls);
    await verify(program.App);
    expect(program.notes).toContainEqual(expect.stringContaining('A line without a subcommand runs AppDefault'));
    expect(await ourValues(program, line.split(' '))).toEqual([{ v: true }, values]);
    expect(await ourValues(program, ['go', '--dry'])).toEqual([{}, { dry: true }]);
    for (const words of [['go', '--drry'], ['go', 'a'], []]) expect(await ourValues(program, words)).toBe('error');
  });
});

describe('a program', () => {
  it.each([
    ['reads a variable', ".addOption(new Option('--port <n>').env('PORT'))", '', [{ port: '80' }]],
    [
      'has arguments beside its subcommands',
      ".argument('<file>').action(() => {}).command('go')",
      'a',
      [{ file: 'a' }],
    ],
    ['needs no argument before a subcommand', ".argument('<file>').action(() => {}).command('go')", 'go', [{}, {}]],
    ['gives other names to the command *', ".command('* [words...]')", 'a', [{}, { words: ['a'] }]],
    ['hands an executable its words', ".command('go <a>', 'Go')", 'go --x a', [{}, { args: ['--x', 'a'] }]],
    [
      'keeps bundles',
      ".combineFlagAndOptionalValue(false).option('-a [x]').option('-b')",
      '-ab',
      [{ a: true, b: true }],
    ],
    [
      'has an argument and an option of one name',
      ".argument('<to>').option('--to <x>')",
      'a --to b',
      [{ to: 'b', toArgument: 'a' }],
    ],
    ['has a hidden spelling', ".option('--a-b').addOption(new Option('--aB').hideHelp())", '--aB', [{ aB: true }]],
    ['has two long names', ".option('--ws, --workspace <a>')", '--ws a', [{ workspace: 'a' }]],
    [
      'keeps its own option under positional options',
      ".enablePositionalOptions().option('-p').command('go').option('-p')",
      'go -p',
      [{}, { p: true }],
    ],
  ])('%s', async (_title, calls, line, values) => {
    const program = converted(`program${calls};`);
    files.push(program.file);
    await verify(program.App);
    expect(await ourValues(program, line.split(' ').filter(Boolean), { PORT: '80' })).toEqual(values);
  });

  it('has no value for a pair of --name and --no-name, unless one is given', async () => {
    const { App, file } = converted("program.option('--cache').option('--no-cache');");
    files.push(file);
    const results = await Promise.all([[], ['--cache'], ['--no-cache']].map((words) => parseArgs(App, words)));
    expect(results.map(({ args }) => args.cache)).toEqual([undefined, true, false]);
  });

  it.each([9, 14])("refuses a mistyped command after on('command:*') of commander %i", async (version) => {
    const program = converted("program.on('command:*', () => process.exit(1)).command('deploy');", version);
    expect(await ourValues(program, ['deploy'])).toEqual([{}, {}]);
    for (const words of [['delpoy'], []]) expect(await ourValues(program, words)).toBe('error');
  });

  it('has a lone --no-name on, where commander sets that only as it parses', async () => {
    const program = converted("program.option('--no-color'); delete program.opts().color;");
    expect(await ourValues(program, [])).toEqual([{ color: true }]);
  });
});

it('prints modules that compile under strict', () => {
  expect([files.length > VERSIONS.length, typeErrorsIn(files)]).toEqual([true, '']);
});
