// One made-up interface, declared twice, with the preset for yargs.
import { describe } from '@jest/globals';
import { check, Command, Default, meta, option, positional, presets, requires, subcommands } from 'argclass';
import yargs from 'yargs';
import { compare, helpIn, linesOf, readerOf, reading, VERSION } from './compare.js';

// Without this, every repeated option would show the first of the differences.
const last = (value) => (Array.isArray(value) ? value.at(-1) : value);
const text = { type: 'string', requiresArg: true, coerce: last };
const number = { type: 'number', requiresArg: true, coerce: last };
const flag = { type: 'boolean', default: false };

function theirs(words) {
  let read;
  const keep =
    (...fields) =>
    (argv) => {
      const values = Object.fromEntries(['verbose', 'dryRun', ...fields].map((field) => [field, argv[field]]));
      read = { ...values, ...(fields.includes('pots') && { extra: argv['--'] ?? [] }) };
    };
  yargs()
    .scriptName('kiln')
    .locale('en')
    .parserConfiguration({ 'populate--': true, 'parse-positional-numbers': false })
    .strict()
    .version(VERSION)
    .alias({ version: 'V', help: 'h' })
    .options({ verbose: { type: 'count', alias: 'v' }, 'dry-run': { ...flag, alias: 'd' } })
    .command(
      'fire [pots..]',
      '',
      (fire) =>
        fire
          .positional('pots', { type: 'string', default: [] })
          .options({
            'out-dir': { ...text, alias: ['o', 'dest'], default: 'shelf' },
            tag: { type: 'string', array: true, default: [] },
            log: { ...flag, default: true },
            proxy: { type: 'string', alias: 'p', coerce: last },
            min: { ...number, default: 600 },
            max: { ...number, default: 1200 },
            user: text,
            key: text,
            note: { type: 'string' },
          })
          .implies('user', 'key')
          .check(({ min, max }) => min <= max),
      keep('pots', 'outDir', 'tag', 'log', 'proxy', 'min', 'max', 'user', 'key', 'note'),
    )
    .command(['status', '$0'], '', { wide: flag }, keep('wide'))
    .parse(words, (error, _, output) => {
      if (error) read = 'refused';
      else if (output) read = output === VERSION ? 'version' : helpIn(output);
    });
  return read;
}

class Fire extends Command {
  static pots = positional.string().list().optional();
  static extra = positional.afterEnd();
  static outDir = option.string().short('o').alias('dest').default('shelf');
  static tag = option.string().list();
  static log = option.flag().default(true);
  static proxy = option.string().short('p').allowNoValue('').negatable();
  static min = option.number().default(600);
  static max = option.number().default(1200);
  static user = option.string();
  static key = option.string();
  static note = option.string();
  static login = requires(this.user, this.key);
  static range = check([this.min, this.max], (min, max) => min <= max);
}

class Status extends Command {
  static wide = option.flag();
}

class Kiln extends Command {
  static meta = meta({ name: 'kiln', version: VERSION });
  static showVersion = option.version().short('V');
  static verbose = option.counter().short('v');
  static dryRun = option.flag().short('d');
  static command = subcommands({ Fire, status: Default(Status) });

  run({ command, ...own }) {
    return reading({ ...own, ...command.argsOf(command.constructor) });
  }
}

const ours = readerOf(Kiln, presets.yargs);

const agreed = [
  ['', { wide: false, verbose: 0 }],
  ['--wide -vv', { wide: true, verbose: 2 }],
  ['status --wide true', { wide: true }],
  ['fire --log false jug', { log: false, pots: ['jug'] }],
  ['fire --dry-run jug', { dryRun: true, pots: ['jug'] }],
  ['fire --dryRun --no-log', { dryRun: true, log: false }],
  ['fire -d --no-dryRun --log=false', { dryRun: false, log: false }],
  ['fire --outDir yard', { outDir: 'yard' }],
  ['fire --dest yard', { outDir: 'yard' }],
  ['fire -vdo yard', { verbose: 1, dryRun: true, outDir: 'yard' }],
  ['--out-dir yard fire', { outDir: 'yard' }],
  ['fire jug --tag a b --tag={c,d}', { pots: ['jug'], tag: ['a', 'b', '{c,d}'] }],
  ['fire -pd', { proxy: '', dryRun: true }],
  ['fire --no-proxy', { proxy: false }],
  ['fire --min -5 --max=7.5', { min: -5, max: 7.5 }],
  ['fire jug -- --log bowl', { pots: ['jug'], extra: ['--log', 'bowl'] }],
  ['fire --key k', { key: 'k' }],
  ['fire --user u --key k', { user: 'u', key: 'k' }],
  ['-V', 'version'],
  ['-h', 'help of kiln'],
  ['help', 'help of kiln'],
  ['fire --help', 'help of kiln fire'],
  ['fire --user u', 'refused'],
  ['fire --min 1300', 'refused'],
  ['fire --wide', 'refused'],
  ['fire --out-dir --log', 'refused'],
  ['frie', 'refused'],
];

const differences = [
  {
    title: 'a repeated option keeps its last value',
    line: 'fire --note a --note b',
    theirs: { note: ['a', 'b'] },
    ours: { note: 'b' },
  },
  {
    title: 'a value may be attached to a short name',
    line: 'fire -oyard',
    theirs: 'refused',
    ours: { outDir: 'yard' },
  },
  { title: 'a flag takes yes for true', line: 'fire --log=yes', theirs: { log: false }, ours: { log: true } },
  { title: 'a flag refuses a word that is no answer', line: 'fire --log=x', theirs: { log: false }, ours: 'refused' },
  { title: 'a number is decimal', line: 'fire --min 0x10', theirs: { min: 16 }, ours: 'refused' },
  { title: 'a short name has one dash', line: 'fire --d', theirs: { dryRun: true }, ours: 'refused' },
  { title: 'a positional is no option', line: 'fire --pots jug', theirs: { pots: ['jug'] }, ours: 'refused' },
  { title: '--no- needs negatable()', line: 'fire --no-key', theirs: { key: false }, ours: 'refused' },
  { title: 'a list needs a value', line: 'fire --tag', theirs: { tag: [] }, ours: 'refused' },
  {
    title: 'a value after = ends a list',
    line: 'fire --tag=a b',
    theirs: { tag: ['a', 'b'] },
    ours: { pots: ['b'] },
    excuses: (words) => words.some((word, at) => word.startsWith('--tag=') && /^[^-]/.test(words[at + 1] ?? '')),
  },
  {
    title: 'a counter never takes true or false',
    line: 'fire -v true',
    theirs: { pots: [] },
    ours: { pots: ['true'] },
    excuses: (words) => /(^| )(-v+|--verbose) (true|false)/.test(words.join(' ')),
  },
  {
    title: 'words after -- need a positional',
    line: 'status -- jug',
    theirs: { wide: false },
    ours: 'refused',
    excuses: (words, theirs, ours) =>
      ours === 'refused' && theirs.wide !== undefined && words.slice(0, -1).includes('--'),
  },
  {
    title: 'a value may start with a dash',
    line: 'fire --out-dir -z',
    theirs: 'refused',
    ours: { outDir: '-z' },
    excuses: (words, theirs) => theirs === 'refused' && /--out-dir (-z|-dz|--nope)/.test(words.join(' ')),
  },
  { title: 'help after a command is a word', line: 'fire help', theirs: 'help of kiln fire', ours: { pots: ['help'] } },
  { title: 'help takes a command', line: 'help fire', theirs: 'refused', ours: 'help of kiln fire' },
];

const lines = linesOf({
  starts: ['fire', 'fire', 'fire', '-v fire', '--dry-run fire', '-d false fire', '--outDir shed fire', 'status', ''],
  usual: [
    ...['jug', 'bowl', 'a,b', '7', 'true', 'false', '-v', '-vv', '--verbose', '-d', '-vd', '--dryRun', '--no-dry-run'],
    ...['--dry-run=false', '--log', '--no-log', '--log false', '-o yard', '-o=yard', '--out-dir=x=y', '--outDir shed'],
    ...['--dest yard', '--tag a', '--tag a b', '--tag=a,b', '--proxy p', '--no-proxy', '--min -5', '--max=900.5'],
    ...['--key k', '--user u --key k', '--'],
  ],
  odd: ['--out-dir', '--proxy', '--user u', '--min 1000', '--max 2', '--wide', '--nope', '-z', '-dz', 'status'],
});

describe('beside yargs', () => compare({ theirs, ours, agreed, differences, lines }));
