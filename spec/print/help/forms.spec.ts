import { describe, expect, it, jest } from '@jest/globals';
import {
  atLeastOne,
  check,
  completeArgs,
  Default,
  lazy,
  meta,
  mutuallyExclusive,
  option,
  positional,
  presets,
  requires,
  subcommands,
} from 'argclass';
import { commandWith, helpOf } from '../../support/programs.js';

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

describe('the rows of an option', () => {
  const rowsOf = async (color, config) =>
    (await helpOf(commandWith({ color }), '-h', config))
      .match(/\[.*\]|^ .*--(no-)?color.*/gm)
      .map((row) => row.trim().replace(/ +/g, ' '));
  const flag = option.flag().default(true).describeNegation('Print without colour');

  it.each([
    [flag, ['[--no-color]', '--no-color Print without colour']],
    [flag.describe('Force'), ['[--[no-]color]', '--color Force (default: on)', '--no-color Print without colour']],
    [
      option.string().negatable().describeNegation('None'),
      ['[--color <color> | --no-color]', '--color <color>', '--no-color None'],
    ],
  ])('gives --no-color the row that its author describes', async (color, rows) => {
    expect(await rowsOf(color)).toEqual(rows);
  });

  it('completes --no-color with that text', async () => {
    expect(await completeArgs(commandWith({ color: flag }), ['--no'])).toEqual([
      { value: '--no-color', description: 'Print without colour' },
    ]);
  });

  it('shows a default list as its values, where the option takes one at a time', async () => {
    expect((await rowsOf(option.string().list().default(['red', 'dark blue']), presets.gnu)).at(-1)).toBe(
      "--color <color> (repeatable; default: red 'dark blue')",
    );
  });
});
