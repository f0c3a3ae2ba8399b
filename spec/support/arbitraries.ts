import { Default, lazy, mutuallyExclusive, option, positional, requires, subcommands } from 'argclass';
import fc from 'fast-check';
import { commandWith } from './programs.js';

/** Fixed and quick by default. `npm run test:long` sets the variable, and draws a new seed. */
export const runs = process.env.PROPERTY_RUNS
  ? { numRuns: Number(process.env.PROPERTY_RUNS) }
  : { numRuns: process.env.SUITE === 'fast' ? 25 : 500, seed: 1 };

export const configs = fc.record(
  {
    assignChar: fc.constantFrom('=', ':'),
    assignKeyValueChar: fc.constantFrom('=', ':'),
    valueSep: fc.constantFrom(',', ';', ''),
    namedArgPrefix: fc.constantFrom('-', '+'),
    longNamePrefix: fc.constant('/'),
    endOfNamedArgs: fc.constantFrom('--', '---'),
    caseSensitive: fc.boolean(),
    bundling: fc.boolean(),
    variadicNamedArgument: fc.boolean(),
    addHelpArgument: fc.boolean(),
    flagValues: fc.boolean(),
    preferBundles: fc.boolean(),
    optionsBeforeCommand: fc.boolean(),
    nameStyle: fc.constantFrom('kebab', 'verbatim', 'both'),
  },
  { requiredKeys: [] },
);

const NAMES = ['a', 'b', 'c', 'all', 'name', 'noAll', 'constructor', 'toString'];
const text = option.string();

const options = fc.constantFrom(
  option.flag(),
  option.counter(),
  text,
  text.required(),
  text.allowNoValue('bare'),
  text.forceNoValue('forced'),
  text.list().default(['x']),
  text.list().arity(2),
  text.lists().arity(0, 2),
  text.keyValue(),
  text.secret(),
  option.integer().list(),
  option.choice(['x', 'go']),
  option.custom(async (word) => word),
  text.negatable(),
  text.allowNoValue(true).attached(),
  text.list().split(',').negatable(),
  text.list().split(false).variadic(false),
  option.choice(['x', 'go']).ignoreCase(),
);
const word = positional.string();
const positionals = fc.constantFrom([], [word], [word, word.optional()], [word.list().optional()]);
const leafPositionals = fc.constantFrom(
  [word.list(), word],
  [positional.rest()],
  [word, positional.rest()],
  [word.list().split(','), positional.afterEnd()],
);

function commands(depth) {
  const entry = () =>
    fc.tuple(commands(depth - 1), fc.boolean()).map(([type, isLazy]) => (isLazy ? lazy(async () => type) : type));
  const table = depth ? fc.option(fc.tuple(entry(), entry(), fc.boolean())) : fc.constant(null);
  const fields = fc.uniqueArray(fc.tuple(fc.constantFrom(...NAMES), options), {
    selector: ([name]) => name,
    maxLength: 5,
  });
  return fc
    .tuple(fields, positionals, fc.option(leafPositionals, { freq: 2 }), table, fc.boolean())
    .map(([named, common, leafOnly, children, hasRule]) => {
      const ordered = (children ? common : (leafOnly ?? common)).map((descriptor, at) => [`p${at}`, descriptor]);
      const declared = Object.fromEntries([
        ...named.map(([name, descriptor]) => [name, descriptor.describe(name)]),
        ...ordered,
      ]);
      if (hasRule) declared.format = option.switches({ json: 1, yaml: 2 });
      if (hasRule && named.length > 1)
        declared.rule = (named.length % 2 ? requires : mutuallyExclusive)(declared[named[0][0]], declared[named[1][0]]);
      if (children)
        declared.command = subcommands({ go: children[2] ? Default(children[0]) : children[0], stop: children[1] });
      return commandWith(declared);
    });
}
export const programs = commands(2);

const pieces = fc.constantFrom(
  ...'- -- --- + ++ / = : , ; a b c h all name no- no-all constructor __proto__ to-string go stop x 1 -5 @ \x1b \0 😀'.split(
    ' ',
  ),
);
export const lines = fc.array(
  fc.oneof(
    fc.constantFrom(
      '-a',
      '-b',
      '-c',
      '--all',
      '--name',
      '--',
      'go',
      'stop',
      'x',
      '1',
      'k=v',
      'false',
      '--json',
      '--no-a',
      'x,y',
      'help',
    ),
    fc.array(pieces, { maxLength: 5 }).map((parts) => parts.join('')),
    fc.string({ unit: 'binary', maxLength: 6 }),
  ),
  { maxLength: 10 },
);
