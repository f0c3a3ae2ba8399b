import { describe, expect, it, jest } from '@jest/globals';
import {
  atLeastOne,
  check,
  Default,
  lazy,
  meta,
  mutuallyExclusive,
  option,
  positional,
  requires,
  subcommands,
} from 'argclass';
import { describeCli, toManPage, toMarkdown } from 'argclass/docs';
import { commandWith, helpOf, hintOf, messagesOf, run } from '../../support/programs.js';

const named = (fields) => commandWith({ meta: meta({ name: 'app' }), ...fields });
const { flag, integer, string } = option;
const format = option.switches({ json: { short: 'j', description: 'As JSON' }, yaml: 'y' }).describe('The format');

/** The usage after the program's name, and each row but that of `--help`. */
async function shown(fields, line = '--help', config = {}) {
  const [usage, ...rest] = (await helpOf(named(fields), line, { env: { COLUMNS: '200' }, ...config })).split('\n');
  const rows = rest.filter((row) => row.startsWith(' ') && !row.includes('Show this help'));
  return [usage.slice('Usage: app '.length), ...rows.map((row) => row.trim().replace(/ {2,}/, ' '))];
}

describe('help', () => {
  it.each([
    [{ it: string().negatable() }, '[--it <it> | --no-it]', '--it <it>, --no-it'],
    [{ it: string().short('i').attached() }, '[--it=<it>]', '-i, --it=<it>'],
    [{ it: string().attached().allowNoValue('a') }, '[--it[=<it>]]', '--it[=<it>] (without a value: a)'],
    [{ it: string().allowNoValue(true) }, '[--it [<it>]]', '--it [<it>]'],
    [{ i: string().attached().placeholder('x') }, '[-i<x>]', '-i<x>'],
    [{ it: string().list().attached().default(['a', 'b']) }, '[--it=<it>,...]', '--it=<it>,... (default: a,b)'],
    [{ it: string().list().variadic(false) }, '[--it <it>]...', '--it <it> (repeatable)'],
    [{ it: string().list().split(':') }, '[--it <it>...]', '--it <it>... (separated by ":")'],
    [
      { it: integer().list().arity(1, 2).variadic(false).split(false) },
      '[--it <integer>]...',
      '--it <integer> (repeatable)',
    ],
    [{ it: flag().alias('other') }, '[--it]', '--it'],
    [{ it: format.default('json') }, '[--json | --yaml]', '-j, --json As JSON (default)', '--yaml The format'],
    [
      { it: format.required().env('F') },
      '(--json | --yaml)',
      '-j, --json As JSON (give either this or --yaml; env: F=json)',
      '--yaml The format (give either this or --json; env: F=yaml)',
    ],
    [
      { it: format, a: flag(), rule: (C) => mutuallyExclusive(C.it, C.a) },
      '[--json|--yaml | -a]',
      '-j, --json As JSON (not with -a)',
      '--yaml The format (not with -a)',
      '-a (not with --json|--yaml)',
    ],
    [{ more: positional.afterEnd(), a: positional.string().list() }, '<a>... [-- <more>...]', '<a>...', '-- <more>...'],
    [{ a: flag(), b: flag(), rule: (C) => requires(C.a, C.b) }, '[-a] [-b]', '-a (needs -b)', '-b'],
    [{ a: flag(), b: flag(), rule: (C) => check([C.a, C.b], () => true) }, '[-a] [-b]', '-a', '-b'],
    [
      { a: flag(), b: flag(), rule: (C) => atLeastOne(C.a, C.b) },
      '[-a] [-b]',
      '-a (give at least one of -a and -b)',
      '-b (give at least one of -a and -b)',
    ],
    [
      { meta: meta({ name: 'app', version: '1' }), v: option.version().short('V').describe('Which one') },
      '',
      '-V, --version Which one',
    ],
  ])('%# shows the form that is accepted', async (fields, ...expected) => {
    expect(await shown(fields)).toEqual(expected);
  });

  it('names the variables of envPrefix', async () => {
    expect(await shown({ dryRun: flag() }, '-h', { envPrefix: 'APP' })).toContain('--dry-run (env: APP_DRY_RUN)');
  });

  it('shows a parent’s words after the end', async () => {
    const fields = { more: positional.afterEnd(), command: subcommands({ go: commandWith({}) }) };
    expect(await shown(fields, 'go -h')).toEqual(['go [-- <more>...]', '-- <more>...']);
  });

  it('lists the arguments of the Default, under the names that reach them', async () => {
    const Serve = commandWith({
      root: positional.string().optional(),
      port: integer().short('p'),
      host: string().short('h'),
    });
    expect(await helpOf(named({ p: flag(), command: subcommands({ serve: Default(Serve) }) }))).toContain(`\
Optional arguments:
  -p
      --help            Show this help

Arguments of app serve, the default command:
  <root>
      --port <integer>
  -h, --host <host>
`);
  });

  it('neither loads a lazy Default nor shows a hidden one', async () => {
    const load = jest.fn(async () => commandWith({ port: integer() }));
    const Hidden = commandWith({ meta: meta({ hidden: true }), port: integer() });
    for (const entry of [lazy(load), Hidden])
      expect(await helpOf(named({ command: subcommands({ serve: Default(entry) }) }))).not.toContain('--port');
    expect(load).not.toHaveBeenCalled();
  });
});

describe('groups of commands', () => {
  const App = named({
    command: subcommands({
      push: commandWith({ meta: meta({ group: 'Remote', aliases: ['up'] }) }),
      init: commandWith({ it: format, more: positional.afterEnd(), ask: option.help().long('usage') }),
      pull: lazy(async () => commandWith({}), { group: 'Remote' }),
    }),
  });

  it('have headings in help', async () => {
    expect(await helpOf(App)).toContain('Available commands:\n  init\n\nRemote:\n  push, up\n  pull\n');
  });

  it('have headings and the right links in the manuals', async () => {
    const data = await describeCli(App);
    const page = toMarkdown(data);
    expect(page).toContain('**Remote**\n\n- [`push, up`](#app-push)\n- [`pull`](#app-pull)');
    for (const part of ['[`init`](#app-init)', 'app init [--json | --yaml] [-- <more>...]', '`-h, --usage`'])
      expect(page).toContain(part);
    expect(toManPage(data)).toContain('.SH "REMOTE"');
  });
});

describe('an error', () => {
  const command = subcommands({ start: commandWith({}), stop: commandWith({}) }).required();
  const dev = Default(commandWith({ root: positional.string().optional() }));
  const [preview, build] = [commandWith({ out: string() }), commandWith({ out: string() })];

  it.each([
    [{ it: format.required() }, '', 'Missing --json or --yaml: one of them is required', ''],
    [
      { it: string().attached() },
      '--it',
      'Missing value for --it',
      '--it does not take the next word. Its value is written --it=<value>.',
    ],
    [
      { it: string().attached().allowNoValue('a') },
      '--it b',
      'Unrecognized arguments: ["b"]',
      '--it does not take the next word. Its value is written --it=<value>.',
    ],
    [
      { noColor: flag() },
      '--no-color false',
      'Unrecognized arguments: ["false"]',
      '--no-color does not take the next word. Its value is written --no-color=<value>.',
    ],
    [{ command }, 'strat x', 'Unknown command "strat"', 'Did you mean "start"?'],
    [{ command }, 'zebra', 'Unknown command "zebra": expected start or stop', ''],
    [
      { command: subcommands({ dev, preview, build }) },
      '--out x build',
      'Unrecognized arguments: ["--out", "build"]',
      '--out is an option of "app build". Put it after "build".',
    ],
    [{ it: positional.afterEnd().required() }, '', 'Missing required argument <it>', 'Put <it> after "--".'],
    [{ it: flag().alias('other') }, '--othr', 'Unrecognized arguments: ["--othr"]', ''],
    [
      { a: flag(), b: flag(), rule: (C) => check([C.a, C.b], () => false) },
      '-a',
      'The values of -a and -b are not allowed together',
      '',
    ],
    [{ a: flag(), b: flag(), rule: (C) => requires(C.a, C.b) }, '-a', 'Missing -b, which -a needs', ''],
  ])('%# says what is wrong and what to do', async (fields, line, message, hint) => {
    expect([await messagesOf(named(fields), line), await hintOf(named(fields), line)]).toEqual([[message], hint]);
  });

  it('marks one piece of a word that was split', async () => {
    expect((await run(named({ n: integer().list().split('::') }), '-n=1::x::3')).stderr).toContain(
      '-n=1::x::3\n            ^\n',
    );
  });

  it('points to the help under its own name, and counts what it does not print', async () => {
    const App = named({ ask: option.help().long('usage'), n: integer().list() });
    expect((await run(App, `-n ${'x '.repeat(150)}`)).stderr).toMatch(
      /\.\.\. and 50 more errors\n.*Run "app --usage"/s,
    );
  });

  it('hides a secret behind an alias, in pieces, or quoted by a check', async () => {
    const App = named({
      key: string().list().split(':').alias('pat').secret(),
      rule: (C) => check([C.key], (key) => `Bad ${key}`),
    });
    for (const line of ['--key hunter2:hunter3', '--pathunter', '--key a:hunter2 --bad'])
      expect((await run(App, line)).stderr).toMatch(/^(?!.*unter).*\*\*\*/s);
  });
});
