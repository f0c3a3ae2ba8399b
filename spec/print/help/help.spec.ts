import { describe, expect, it, jest } from '@jest/globals';
import { Command, Default, meta, mutuallyExclusive, option, positional, requiredTogether, subcommands } from 'argclass';
import { bold, red } from 'argclass/ansi';
import fc from 'fast-check';
import stringWidth from 'fast-string-width';
import { stripVTControlCharacters as strip } from 'node:util';
import { runs } from '../../support/arbitraries.js';
import { commandWith, helpOf, parse } from '../../support/programs.js';

const named = (fields, more) => commandWith({ meta: meta({ name: 'app', ...more }), ...fields });
const wide = { env: { COLUMNS: '200' } };
const one = { variadicNamedArgument: false };
const { flag, integer, string } = option;

it('has its sections in order, with aligned columns', async () => {
  const Remote = commandWith({
    meta: meta({
      description: () => 'About %(PROG).',
      epilog: 'Goodbye.',
      examples: ['%(PROG) o', { command: 'x', description: 'Why' }],
    }),
    name: positional.string().describe('Which one'),
    json: flag().group('Output', 'How it is shown.').describe('As JSON'),
    depth: integer().short('d').default(1),
    unseen: flag().hidden(),
    command: subcommands({
      list: Default(commandWith({ meta: meta({ description: 'First\nparagraph\n\nSecond', aliases: ['ls'] }) })),
      old: commandWith({ meta: meta({ deprecated: true }) }),
      secret: commandWith({ meta: meta({ hidden: true }) }),
    }),
  });
  expect(await helpOf(named({ dir: string().short('d').required(), command: subcommands({ Remote }) }), 'remote -h'))
    .toBe(`\
Usage: app remote [--json] [--depth <integer>] --dir <dir> <name> [<command>]

About %(PROG).

Available commands:
  list, ls               First paragraph (default)
  old                    (deprecated)

Output:
  How it is shown.

  --json                 As JSON

Required arguments:
  <name>                 Which one

Optional arguments:
  -d, --depth <integer>  (default: 1)
  -h, --help             Show this help

Options of app:
  --dir <dir>            (required)

Examples:
  app remote o
  x
      Why

Goodbye.
`);
});

describe('the usage line', () => {
  const pair = { a: flag(), b: string() };
  it.each([
    [{ v: option.counter(), tag: string().list() }, '[-v]... [--tag <tag>...]'],
    [{ at: integer().lists().arity(2), D: string().keyValue() }, '[--at <integer> <integer>]... [-D <key>=<value>...]'],
    [{ jobs: integer().allowNoValue(4).placeholder('N'), best: integer().forceNoValue(9) }, '[--jobs [<N>]] [--best]'],
    [{ ...pair, rule: (C) => mutuallyExclusive(C.a, C.b) }, '[-a | -b <value>]'],
    [{ ...pair, rule: (C) => mutuallyExclusive(C.a, C.b).required() }, '(-a | -b <value>)'],
    [{ ...pair, rule: (C) => requiredTogether(C.a, C.b) }, '[-a -b <value>]'],
    [{ inFile: positional.string(), more: positional.rest() }, '<in-file> [<more>...]'],
    [{ command: subcommands({ go: commandWith({}) }).required() }, '<command>'],
    [
      {
        ...Object.fromEntries([...'abcdefghijklmnopqrst'].map((letter) => [`opt${letter}`, flag()])),
        id: string().required(),
      },
      '[options] --id <id>',
    ],
  ])('%# shows the shape of the arguments', async (fields, usage) => {
    expect((await helpOf(named(fields), '-h', wide)).split('\n')[0]).toBe(`Usage: app ${usage}`);
  });

  it('can be the author’s', async () => {
    expect(await helpOf(named({}, { usage: '%(PROG) a\n%(PROG) b' }))).toMatch(/^Usage: app a\n {7}app b\n/);
  });
});

describe('a row', () => {
  it.each([
    [flag().default(true), '--[no-]it (default: on)'],
    [option.choice({ 'dry-run': 1, live: 2 }).default(1), '--it <dry-run|live> (default: dry-run)'],
    [option.choice(['a rather long one', 'another']), "--it <it> (choices: 'a rather long one', another)"],
    [string().list().default(['a', 'b c']), "--it <it>... (default: a 'b c')"],
    [
      integer()
        .lists()
        .default([[1, 2], [3]]),
      '--it <integer>... (repeatable; default: --it 1 2 --it 3)',
    ],
    [
      integer()
        .keyValue()
        .default(new Map([['a', 1]])),
      '--it <key>=<integer>... (default: a=1)',
    ],
    [option.custom((text) => new URL(text)).default(new URL('a:b')), '--it <it> (default: a:b)'],
    [
      string()
        .default(() => 'computed')
        .env('IT'),
      '--it <it> (env: IT)',
    ],
    [string().default('hunter2').secret().deprecated('use that'), '--it <it> (deprecated: use that)'],
  ])('%# shows what a user needs', async (descriptor, row) => {
    const line = (await helpOf(named({ it: descriptor }), '-h', wide)).split('\n').find((text) => /^ +--/.test(text));
    expect(line.trim().replace(/ {2,}/, ' ')).toBe(row);
  });

  it.each([
    [integer().list().arity(2, 3), {}, '--it <integer> <integer>... (2 to 3 values)'],
    [
      integer().list().arity(2, 3),
      one,
      '--it <integer> <integer> (up to 3 values after "=", with "," between them; repeatable)',
    ],
    [integer().list().arity(2, 3), { ...one, valueSep: '' }, '--it <integer> <integer> (repeatable)'],
    [integer().list().arity(2, 3).default([1, 2, 3, 4]), {}, 'default: --it 1 2 --it 3 4)'],
    [integer().list().arity(2, 3).default([1, 2, 3]), one, 'default: --it=1,2,3)'],
    [
      integer()
        .lists()
        .default([[1, 2], [3]]),
      one,
      'default: --it=1,2 --it 3)',
    ],
    [positional.number().action((sum, value) => sum + value, 0), {}, '  <it>'],
  ])('%# promises only what is accepted', async (descriptor, config, end) => {
    const help = await helpOf(named({ it: descriptor }), '-h', { ...wide, ...config });
    const line = help.split('\n').find((text) => /^ +(--it|<it>)/.test(text));
    expect(line.replace(/(?<=\S) {2,}/, ' ').slice(-end.length)).toBe(end);
  });

  it('uses the configured prefixes', async () => {
    expect(await helpOf(named({ all: flag().short('a') }), '+h', { namedArgPrefix: '+' })).toContain('+a, ++all');
  });
});

it('calls a text function only when its text is shown', async () => {
  const text = jest.fn(() => 'Text');
  const Child = commandWith({
    meta: meta({ summary: 'Short', description: text, epilog: text }),
    it: flag().describe(text),
  });
  const App = named({ unseen: flag().hidden().describe(text), command: subcommands({ Child }) }, { version: text });
  await parse(App, 'child');
  await helpOf(App);
  expect(text).not.toHaveBeenCalled();
});

describe('layout', () => {
  it('follows the terminal, else COLUMNS, else 80', async () => {
    const App = named({}, { description: 'x '.repeat(200) });
    const widest = async (columns, env) => {
      let text = '';
      await parse(App, '-h', { env, stdout: { columns, write: (more) => (text += more) } });
      return Math.max(...text.split('\n').map((line) => line.length));
    };
    expect([
      await widest(61, { COLUMNS: '41' }),
      await widest(undefined, { COLUMNS: '41' }),
      await widest(0, { COLUMNS: 'x' }),
    ]).toEqual([61, 41, 79]);
  });

  it('puts descriptions under names in a narrow terminal, and keeps breaks and indentation', async () => {
    const App = named({ it: flag().describe('One\n  - two two two two two two two two two') });
    expect(await helpOf(App, '-h', { env: { COLUMNS: '40' } })).toContain(
      '  --it\n      One\n        - two two two two two two two\n          two two\n',
    );
  });

  it.each([
    ['See (X), and read it all.', `https://example.com/${'my_tool/'.repeat(9)}a#b`],
    ['Sieh X für mehr.', `/home/jürgen/${'ordner/'.repeat(9)}a.txt`],
    ['In X only.', `C:\\${'Folder\\'.repeat(9)}a.txt`],
    [`${'詳しい説明は'.repeat(3)}Xを参照してください。`, 'https://example.com/docs/a'],
  ])('keeps the address in %j whole', async (sentence, address) => {
    const text = sentence.replace('X', address);
    const App = named({ it: string().describe(text) }, { description: text, examples: [text] });
    for (const stylingMode of ['on', 'off']) {
      const help = await helpOf(App, '-h', { stylingMode, env: { COLUMNS: '50' } });
      expect(help.split(address)).toHaveLength(4);
      expect(
        strip(help)
          .split('\n')
          .filter((line) => stringWidth(line) > 50 && !line.includes(address)),
      ).toEqual([]);
    }
  });

  it('takes a tab to the next tab stop', async () => {
    const help = await helpOf(named({}, { description: `a\tx\n${red('日本語')}\tx\neight ch\tx` }));
    expect(help).toContain('a       x\n日本語  x\neight ch        x\n');
  });

  it('aligns by terminal cells', async () => {
    expect(
      await helpOf({
        配置: commandWith({ meta: meta({ summary: 'A' }) }),
        go: commandWith({ meta: meta({ summary: 'B' }) }),
      }),
    ).toContain('  配置        A\n  go          B\n');
  });

  it('ends a style at the end of each line, and takes it up again', async () => {
    const App = named({}, { description: bold.red('aaaa '.repeat(9).trim()) });
    const lines = (await helpOf(App, '-h', { stylingMode: 'on', env: { COLUMNS: '40' } }))
      .split('\n')
      .filter((line) => line.includes('aaaa'));
    expect(lines).toEqual([
      expect.stringMatching(/^\x1b\[1m\x1b\[31ma.*a\x1b\[0m$/),
      '\x1b[1m\x1b[31maaaa\x1b[39m\x1b[22m',
    ]);
  });

  it('is never wider than the terminal, loses no text, and is the same with and without styles', async () => {
    const pieces = [
      'word',
      ' ',
      ' ',
      '\n',
      '  ',
      '\t',
      '日本語のテキスト',
      '👩‍👩‍👧',
      '🚀',
      'é',
      'x'.repeat(45),
      '(',
      ')',
      '- ',
    ];
    const styled = fc
      .tuple(fc.constantFrom(...pieces), fc.constantFrom(String, String, red, bold.underline))
      .map(([text, style]) => style(text));
    const texts = fc.array(styled, { maxLength: 25 }).map((parts) => parts.join(''));
    const property = fc.asyncProperty(texts, texts, fc.integer({ min: 40, max: 120 }), async (text, label, columns) => {
      const fields = {
        it: string().describe(text).placeholder(label.replace(/\s/g, '')).group(label),
        [`a${'B'.repeat(50)}`]: flag(),
      };
      const App = named(fields, {
        description: text,
        epilog: label,
        examples: [{ command: label, description: text }],
      });
      const config = { env: { COLUMNS: String(columns) } };
      const plain = await helpOf(App, '-h', config);
      expect(strip(await helpOf(App, '-h', { ...config, stylingMode: 'on' }))).toBe(plain);
      expect(plain.split('\n').filter((line) => stringWidth(line) > columns || line.endsWith(' '))).toEqual([]);
      expect(plain.replace(/\s/g, '')).toContain(strip(text).replace(/\s/g, ''));
    });
    await fc.assert(property, runs);
  });
});

it('lets onHelp change, add and drop parts', async () => {
  class App extends Command {
    static all = false;
    onHelp(help) {
      help.usage = 'mine';
      help.sections = help.sections.filter(({ title }) => title !== 'Optional arguments');
      help.sections.push({
        title: '支援',
        rows: [
          { name: '電話', description: 'Call' },
          { name: 'Chat', description: 'Write' },
        ],
      });
      return super.onHelp({ ...help, epilog: 'Bye' });
    }
  }
  expect(await helpOf(App)).toBe('Usage: mine\n\n支援:\n  電話  Call\n  Chat  Write\n\nBye\n');
});
