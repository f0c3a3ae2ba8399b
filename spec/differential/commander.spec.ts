// One made-up interface, declared twice, with the preset for commander.
import { describe } from '@jest/globals';
import { Command, implies, meta, mutuallyExclusive, option, positional, presets, subcommands } from 'argclass';
import { Command as Commander, CommanderError, Option } from 'commander';
import { compare, helpIn, linesOf, readerOf, reading, VERSION } from './compare.js';

function theirs(words) {
  let [values, printed] = [undefined, ''];
  const kiln = new Commander('kiln')
    .exitOverride()
    .configureOutput({ writeOut: (text) => (printed += text), writeErr() {} })
    .version(VERSION)
    .option('-q, --quiet', '', false)
    .option('--proxy <url>')
    .option('--no-proxy');
  const fire = kiln
    .command('fire')
    .alias('f')
    .argument('[pots...]')
    .option('-o, --out-dir <dir>', '', 'shelf')
    .option('--vent [side]')
    .option('-t, --tag <tags...>', '', [])
    .option('-g, --glaze <glaze>', '', (glaze, all) => [...all, glaze], [])
    .option('--zones <zones>', '', (zones, all) => [...all, ...zones.split(',')], [])
    .addOption(new Option('--cone <cone>').choices(['low', 'high']))
    .option('--no-log')
    .addOption(new Option('-d, --dry').default(false).implies({ log: false }))
    .addOption(new Option('--rush').default(false).conflicts('cone'))
    .option('--gas')
    .option('--wood')
    .on('option:gas', () => fire.setOptionValue('fuel', 'gas'))
    .on('option:wood', () => fire.setOptionValue('fuel', 'wood'))
    .action((pots, { gas, wood, ...options }) => {
      values = { ...kiln.opts(), ...options, pots };
    });
  kiln
    .command('cool')
    .argument('<pot>')
    .allowExcessArguments(false)
    .action((pot) => {
      values = { ...kiln.opts(), pot };
    });
  try {
    kiln.parse(words, { from: 'user' });
    return values;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode !== 0) return 'refused';
    return error.code === 'commander.version' ? 'version' : helpIn(printed);
  }
}

class Fire extends Command {
  static meta = meta({ aliases: ['f'] });
  static pots = positional.string().list().optional();
  static outDir = option.string().short('o').default('shelf');
  static vent = option.string().allowNoValue(true);
  static tag = option.string().list().short('t').variadic();
  static glaze = option.string().list().short('g');
  static zones = option.string().list().split(',');
  static cone = option.choice(['low', 'high']);
  static log = option.flag().default(true);
  static dry = option.flag().short('d');
  static rush = option.flag();
  static fuel = option.switches({ gas: 'gas', wood: 'wood' });
  static dryIsUnlogged = implies(this.dry, this.log, false);
  static pace = mutuallyExclusive(this.rush, this.cone);
}

class Cool extends Command {
  static pot = positional.string();
}

class Kiln extends Command {
  static meta = meta({ name: 'kiln', version: VERSION });
  static showVersion = option.version().short('V');
  static quiet = option.flag().short('q');
  static proxy = option.string().negatable();
  static command = subcommands({ Fire, Cool }).required();

  run({ command, ...own }) {
    return reading({ ...own, ...command.argsOf(command.constructor) });
  }
}

const ours = readerOf(Kiln, presets.commander);

const agreed = [
  ['fire', { pots: [], outDir: 'shelf', log: true, quiet: false }],
  ['-q f jug bowl', { pots: ['jug', 'bowl'], quiet: true }],
  ['fire -do yard', { dry: true, outDir: 'yard', log: false }],
  ['fire -oyard --out-dir=shed', { outDir: 'shed' }],
  ['fire --vent', { vent: true }],
  ['fire --vent left jug', { vent: 'left', pots: ['jug'] }],
  ['fire --vent --dry', { vent: true, dry: true }],
  ['fire -t a b --tag c -- jug', { tag: ['a', 'b', 'c'], pots: ['jug'] }],
  ['fire -g ash jug --glaze={tin,salt}', { glaze: ['ash', '{tin,salt}'], pots: ['jug'] }],
  ['fire --zones 1,2 --zones=3', { zones: ['1', '2', '3'] }],
  ['--proxy a fire --no-proxy', { proxy: false }],
  ['--no-proxy fire --proxy a', { proxy: 'a' }],
  ['fire --gas --wood', { fuel: 'wood' }],
  ['fire -- --dry -', { pots: ['--dry', '-'], dry: false }],
  ['cool jug --quiet', { pot: 'jug', quiet: true }],
  ['-V', 'version'],
  ['fire --version', 'version'],
  ['-h', 'help of kiln'],
  ['help', 'help of kiln'],
  ['help fire', 'help of kiln fire'],
  ['cool --help', 'help of kiln cool'],
  ['', 'refused'],
  ['frie', 'refused'],
  ['cool', 'refused'],
  ['cool jug bowl', 'refused'],
  ['--dry fire', 'refused'],
  ['fire --outDir yard', 'refused'],
  ['fire --cone mid', 'refused'],
  ['fire --cone low --rush', 'refused'],
  ['fire --out-dir', 'refused'],
];

const NEEDS_VALUE = /^(--(out-dir|proxy|glaze|tag)|-o)$/;
const before = (words, first, second) => words.some((word, at) => first.test(word) && second.test(words[at + 1] ?? ''));

const differences = [
  {
    title: 'an option is not taken for the value of another',
    line: 'fire --out-dir --dry',
    theirs: { outDir: '--dry' },
    ours: 'refused',
    excuses: (words, _, ours) => ours === 'refused' && before(words, NEEDS_VALUE, /^-./),
  },
  {
    title: "a parent's option ends the values of the option before it",
    line: 'fire --tag a --quiet jug',
    theirs: { tag: ['a', 'jug'], pots: [] },
    ours: { tag: ['a'], pots: ['jug'] },
    excuses: (words) => / (--vent|--tag|-t) (.* )?(-q|--quiet|--no-proxy|--proxy[= ]\S*) (?!-\S)/.test(words.join(' ')),
  },
  {
    title: '= after a short name is not in the value',
    line: 'fire -o=a',
    theirs: { outDir: '=a' },
    ours: { outDir: 'a' },
  },
  { title: 'every flag has a --no- form', line: 'fire --no-dry', theirs: 'refused', ours: { dry: false } },
  { title: 'a flag takes a value after =', line: 'fire --dry=yes', theirs: 'refused', ours: { dry: true } },
  { title: 'a --no- flag can be turned on', line: 'fire --dry --log', theirs: 'refused', ours: { log: true } },
  { title: 'the first of help and version wins', line: '--help --version', theirs: 'version', ours: 'help of kiln' },
];

const lines = linesOf({
  starts: ['fire', 'fire', 'f', '-q fire', '--proxy a fire', '--no-proxy f', 'cool'],
  usual: [
    ...['jug', 'bowl', 'a,b', '-', '-q', '--quiet', '--proxy b', '--proxy=', '--no-proxy', '-o yard', '-oyard'],
    ...['--out-dir=x=y', '--vent', '--vent left', '--vent=right', '-t a', '--tag a b', '--tag=a,b', '-g ash'],
    ...['--glaze=tin,salt', '--zones 1,2', '--zones=3', '--cone low', '--no-log', '-d', '-dg ash', '-qd', '--rush'],
    ...['--gas', '--wood', '--'],
  ],
  odd: ['--out-dir', '-o', '--proxy', '--glaze', '--tag', '--cone mid', '--nope', '-z', '-dz', 'fire', 'help', ['']],
});

describe('beside commander', () => compare({ theirs, ours, agreed, differences, lines }));
