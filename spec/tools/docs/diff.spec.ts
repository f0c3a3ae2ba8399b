import { describe, expect, it } from '@jest/globals';
import {
  atLeastOne,
  check,
  Default,
  implies,
  meta,
  mutuallyExclusive,
  option,
  positional,
  requiredTogether,
  requires,
  subcommands,
  unrecognized,
} from 'argclass';
import { describeCli, diffCli } from 'argclass/docs';
import { directory, file } from 'argclass/kinds';
import fc from 'fast-check';
import { configs, programs, runs } from '../../support/arbitraries.js';
import { commandWith } from '../../support/programs.js';

const { string, integer, number, flag, choice } = option;
const word = positional.string();
const Empty = commandWith({});
const aliased = (...aliases) => commandWith({ meta: meta({ aliases }) });
const under = (table, fields) => ({ ...fields, command: subcommands(table) });
const three = { a: flag(), b: flag(), c: flag() };
const pick = positional.choice(['Go', 'stop']).optional();
const Open = commandWith({ file: word });
const Db = commandWith(under({ go: Empty }));
const checkOfTwo = (C) => check([C.a, C.b], () => true);
const tool = (fields, more?) => commandWith({ meta: meta({ tool: true, ...more }), ...fields });
const changes = async (before, after, config) =>
  diffCli(await describeCli(commandWith(before)), await describeCli(commandWith(after), config));

describe('a breaking change', () => {
  it.each([
    [under({ go: Empty }), {}, 'the command "go" was removed'],
    [under({ go: aliased('g') }), under({ go: Empty }), 'lost the name "g"'],
    [
      under({ go: commandWith({ it: flag().hidden() }) }),
      under({ go: Empty }),
      'program go: the option --it was removed',
    ],
    [{ it: word.optional() }, under({ go: Empty }, { it: word.optional() }), '"go" was a value of <it>'],
    [under({ go: Empty }, { it: word.list() }), under({ go: aliased('g') }, { it: word.list() }), '"g" was a value'],
    [{ it: word }, under({ go: Empty }, { it: word.optional() }), '"go" was a value of <it>'],
    [under({ open: Default(Open) }), under({ open: Default(Open), go: Empty }), '"go" was a value of <file>'],
    [{ it: pick.ignoreCase() }, under({ go: Empty }, { it: pick.ignoreCase() }), '"go" was a value of <it>'],
    [under({ db: Default(Db) }), under({ db: Default(Db), go: Empty }), '"go" named a subcommand of "db"'],
    [{ ...three, one: checkOfTwo }, { ...three, one: checkOfTwo, two: checkOfTwo }, 'a new rule checks -a and -b'],
    [{ it: flag().short('i') }, { it: flag() }, 'lost the name -i'],
    [{ it: choice(['a', 'b']) }, { it: choice(['a']) }, 'no longer accepts the choice "b"'],
    [{ it: string().env('A') }, { it: string().env('B') }, 'no longer reads the variable A'],
    [{ it: string() }, { it: string().required() }, '--it is now required'],
    [{}, { it: word }, 'the required positional <it> is new'],
    [{ it: word.optional() }, {}, 'the positional <it> was removed'],
    [{ it: number() }, { it: integer() }, 'from number to integer'],
    [{ it: string() }, { it: choice(['a']) }, 'from string to choice'],
    [{ it: string().list() }, { it: string().list().arity(1, 2) }, 'number of values'],
    [{ it: string().allowNoValue('x') }, { it: string() }, 'number of values'],
    [{ it: string().list() }, { it: string().keyValue() }, 'from list to map'],
    [{ a: word, b: word }, { b: word, a: word }, 'moved from place 1 to 2'],
    [{ it: integer().default(1) }, { it: integer().default(2) }, 'default from "1" to "2"'],
    [{ it: flag() }, { it: flag().default(true) }, 'default from "false" to "true"'],
    [{ it: integer().allowNoValue(1) }, { it: integer().allowNoValue(2) }, 'without a value'],
    [under({ a: Default(Empty), b: Empty }), under({ a: Empty, b: Default(Empty) }), 'default subcommand changed'],
    [under({ Empty }), { command: subcommands({ Empty }).required() }, 'a subcommand is now required'],
    [three, { ...three, rule: (C) => mutuallyExclusive(C.a, C.b) }, 'a new rule makes -a and -b mutually exclusive'],
    [
      { ...three, rule: (C) => requiredTogether(C.a, C.b) },
      { ...three, rule: (C) => requiredTogether(C.a, C.b, C.c) },
      'a new rule',
    ],
    [{ meta: meta({ version: '1' }) }, {}, 'the version option was removed'],
    [{ others: unrecognized() }, {}, 'unknown words are now an error'],
    [{ others: unrecognized() }, { others: unrecognized({ withValues: true }) }, 'now takes the next word'],
    [
      under({ go: Empty }, { v: flag() }),
      under({ go: commandWith({ v: string() }) }, { v: flag() }),
      'takes a name from an outer',
    ],
    [
      { config: option.configFile(), dryRun: flag() },
      { config: option.configFile(), pretend: flag().long('dry-run') },
      'the config key "dryRun"',
    ],
    [{ it: flag().alias('that') }, { it: flag() }, 'lost the name --that'],
    [{ it: string().negatable() }, { it: string() }, 'no longer has a negation'],
    [{ it: string().negatable() }, { it: string().negatable(null) }, 'gives null when negated'],
    [{ it: string() }, { it: string().attached() }, 'no longer takes the next word'],
    [{ it: string().allowNoValue(true).attached() }, { it: string().allowNoValue(true) }, 'now takes the next word'],
    [{ it: string().list() }, { it: string().list().variadic(false) }, 'no longer takes all the values'],
    [{ it: string().list() }, { it: string().list().split(',') }, 'now splits every value at ","'],
    [{ it: choice(['a']).ignoreCase() }, { it: choice(['a']) }, 'no longer ignores letter case'],
    [{ it: option.switches({ json: 1, yaml: 2 }) }, { it: option.switches({ json: 1 }) }, 'lost the name --yaml'],
    [{}, { help: option.help().short('?') }, 'the help option lost the name -h'],
    [{}, { host: string().short('h') }, '-h no longer shows the help'],
    [{ host: string() }, { host: string().short('h') }, '-h no longer shows the help'],
    [{ meta: meta({ version: '1' }) }, { meta: meta({ version: '1' }), version: string() }, 'shows the version'],
    [{ it: string(), word }, { it: string().list(), word }, '--it now takes words after its value'],
    [under({ Open }, { it: string() }), under({ Open }, { it: string().list() }), 'now takes words after its value'],
    [{ it: string().list().arity(1, 2), word }, { it: string().list(), word }, 'now takes words after its value'],
    [{ it: word.list() }, { it: word.list(), after: positional.afterEnd() }, 'no longer go to the other positionals'],
    [three, { ...three, rule: (C) => requires(C.b, C.a) }, 'a new rule makes -b require -a'],
    [{ ...three, rule: (C) => requires(C.a, C.b) }, { ...three, rule: (C) => requires(C.b, C.a) }, 'a new rule'],
    [
      { ...three, rule: (C) => atLeastOne(C.a, C.b, C.c) },
      { ...three, rule: (C) => atLeastOne(C.a, C.b) },
      'at least one',
    ],
    [{ ...three, rule: (C) => implies(C.a, C.b, true) }, three, 'the rule on -a and -b was removed'],
    [three, { ...three, rule: (C) => implies(C.a, C.b, true) }, 'a new rule lets -a give -b true'],
    [three, { ...three, rule: (C) => check([C.a], () => true) }, 'a new rule checks -a'],
    [
      { it: option.configFile({ find: ['a', 'b'] }) },
      { it: option.configFile({ find: ['b'] }) },
      'no longer finds "a"',
    ],
    [{ it: option.configFile({ unknownKeys: 'warn' }) }, { it: option.configFile() }, 'from warn to error'],
    [{ it: option.custom(file()) }, { it: option.custom(file({ mustExist: true })) }, 'now needs a path that exists'],
    [
      { it: positional.custom(directory({ resolve: true })) },
      { it: positional.custom(directory({ resolve: true, mustExist: true })) },
      'now needs a path that exists',
    ],
    [{ json: option.jsonOutput() }, { json: flag() }, '--json no longer turns JSON output on'],
    [under({ go: tool({}) }), under({ go: Empty }), 'go: the command is no longer a tool'],
    [under({ go: tool({}) }), under({ start: tool({}, { aliases: ['go'] }) }), 'the tool was called "go"'],
    [under({ go: tool({}, { tool: { readOnly: true } }) }), under({ go: tool({}) }), 'no longer read-only'],
    [under({ go: tool({ it: string() }) }), under({ go: tool({ it: string().secret() }) }), 'takes the key "it"'],
    [under({ go: tool({ it: flag() }) }), under({ go: tool({ it: flag().hidden() }) }), 'takes the key "it"'],
    [under({ go: tool({ it: word }) }), under({ go: tool({ that: word }) }), 'takes the key "it"'],
    [under({ go: tool({}) }, { it: string() }), under({ go: tool({}) }, { it: string().secret() }), 'the key "it"'],
    [
      under({ go: tool({ it: word }) }, { it: string() }),
      under({ go: tool({ it: word }) }, { it: string().secret() }),
      'the key "program_it"',
    ],
    [
      under({ go: tool(under({ now: Default(commandWith({ it: string() })) })) }),
      under({ go: tool(under({ now: Default(commandWith({ it: string().secret() })) })) }),
      'go: the tool no longer takes the key "it"',
    ],
  ])('%# is reported as one', async (before, after, text) => {
    expect(await changes(before, after)).toContainEqual({ breaking: true, message: expect.stringContaining(text) });
  });

  it('includes a changed setting', async () => {
    expect(await changes({}, {}, { bundling: true })).toEqual([
      { breaking: true, message: 'program: the setting bundling changed from false to true' },
    ]);
  });

  it('is a new way to read bundles', async () => {
    expect(await changes({}, {}, { bundling: true, preferBundles: true })).toContainEqual({
      breaking: true,
      message: 'program: the setting preferBundles changed from its default to true',
    });
  });

  it.each([
    [{ flagValues: true }, true],
    [{ nameStyle: 'verbatim' }, true],
    [{ nameStyle: 'both' }, false],
    [{ envPrefix: 'APP' }, false],
  ])('is what %j brings: %s', async (config, isBreaking) => {
    const found = await changes({ dryRun: flag() }, { dryRun: flag() }, config);
    expect(found[0].breaking).toBe(isBreaking);
  });
});

describe('a harmless change', () => {
  it.each([
    [{}, { it: flag(), file: word.optional() }],
    [under({ go: Empty }), under({ go: aliased('g'), stop: Empty })],
    [under({ go: Default(Empty) }), under({ start: Default(aliased('go')) })],
    [{ out: string() }, { output: string().long('output', 'out').env('OUT') }],
    [{ it: word }, under({ go: Empty }, { it: word })],
    [{ it: pick }, under({ go: Empty }, { it: pick })],
    [{ it: positional.integer().list() }, under({ go: Empty }, { it: positional.integer().list() })],
    [under({ Open }), under({ Open, go: Empty })],
    [
      { ...three, one: checkOfTwo, two: checkOfTwo },
      { ...three, one: checkOfTwo },
    ],
    [{ file: word }, { path: word.optional() }],
    [{ it: flag().describe('Old') }, { it: flag().describe('New').deprecated().hidden() }],
    [{ it: choice(['a']) }, { it: choice(['b', 'a']) }],
    [{ it: integer() }, { it: number().list() }],
    [{ it: string().required() }, { it: string().default('x') }],
    [under({ go: commandWith({ v: flag() }) }), under({ go: Empty }, { v: flag() })],
    [{ ...three, rule: (C) => mutuallyExclusive(C.a, C.b) }, three],
    [
      { ...three, rule: (C) => mutuallyExclusive(C.a, C.b) },
      { ...three, d: flag(), rule: (C) => mutuallyExclusive(C.a, C.b, C.d) },
    ],
    [{ old: flag() }, { old: flag().long('new').alias('old') }],
    [{ it: choice(['a']).attached() }, { it: choice(['a']).ignoreCase().negatable().prompt() }],
    [{ it: option.switches({ json: 1 }) }, { it: option.switches({ json: 1, yaml: 2 }) }],
    [{ meta: meta({ version: '1' }) }, { meta: meta({ version: '1' }), v: option.version().short('V') }],
    [{}, { after: positional.afterEnd() }],
    [{ it: option.custom(file({ mustExist: true })) }, { it: option.custom(file()) }],
    [under({ go: tool({ it: flag() }) }), under({ go: tool({}) }, { it: flag() })],
    [
      { ...three, rule: (C) => atLeastOne(C.a, C.b) },
      { ...three, d: flag(), rule: (C) => atLeastOne(C.a, C.b, C.d) },
    ],
    [
      { ...three, rule: (C) => requiredTogether(C.a, C.b) },
      { ...three, d: flag(), rule: (C) => requires(C.a, C.b) },
    ],
  ])('%# is listed, and not as breaking', async (before, after) => {
    expect(new Set((await changes(before, after)).map(({ breaking }) => breaking))).toEqual(new Set([false]));
  });
});

describe('an option that a tool shares with its parent', () => {
  const Base = commandWith({ env: string() });
  const programWith = (fields) => {
    const Go = Object.assign(class extends Base {}, { meta: meta({ tool: true }), ...fields });
    return describeCli(Object.assign(class extends Base {}, under({ Go })));
  };
  const derived = { env: Base.env.describe('Where') };

  it.each([
    [{}, derived, []],
    [derived, {}, []],
    [{}, { env: string() }, ['program go: --env is no longer shared with an outer command']],
    [derived, { env: string() }, ['program go: --env is no longer shared with an outer command']],
    [{}, { env: Base.env.secret() }, ['program go: the tool no longer takes the key "env"']],
  ])('has these breaks in change %#', async (before, after, messages) => {
    const found = diffCli(await programWith(before), await programWith(after));
    expect(found.filter(({ breaking }) => breaking).map(({ message }) => message)).toEqual(messages);
  });
});

it('finds no change in what a description from before 0.4 does not record', async () => {
  const fields = { it: option.custom(file({ mustExist: true })), json: option.jsonOutput() };
  const present = await describeCli(commandWith(under({ go: tool(fields) })));
  const withoutNewKeys = (key, value) => (['mustExist', 'setsJson', 'tool'].includes(key) ? undefined : value);
  expect(diffCli(JSON.parse(JSON.stringify(present, withoutNewKeys)), present)).toEqual([]);
});

describe('a description against itself', () => {
  it.each([
    [{ ...three, one: checkOfTwo, two: checkOfTwo }],
    [{ ...three, all: (C) => mutuallyExclusive(C.a, C.b, C.c), some: (C) => mutuallyExclusive(C.a, C.b) }],
    [{ ...three, both: (C) => requiredTogether(C.a, C.b), one: (C) => requires(C.a, C.b) }],
    [{ userIDs: flag(), other: flag().long('user-i-ds') }],
  ])('%# has no change', async (fields) => {
    expect(await changes(fields, fields)).toEqual([]);
  });

  it('has none for any program', async () => {
    const property = fc.asyncProperty(programs, configs, async (program, config) => {
      const description = await describeCli(program, config);
      expect(diffCli(description, description)).toEqual([]);
    });
    await fc.assert(property, runs);
  });
});

it.each([
  [{ a: flag() }, { ...three, rule: (C) => mutuallyExclusive(C.a, C.b) }, false],
  [{ a: flag() }, { ...three, rule: (C) => requires(C.b, C.a) }, false],
  [{ a: flag() }, { ...three, rule: (C) => requiredTogether(C.b, C.c) }, false],
  [{ a: flag() }, { ...three, rule: (C) => requires(C.a, C.b) }, true],
  [{ a: flag() }, { ...three, rule: (C) => mutuallyExclusive(C.b, C.c).required() }, true],
  [{ a: string().keyValue() }, { a: string().keyValue().dotted() }, false],
  [{ a: string().keyValue().dotted() }, { a: string().keyValue() }, true],
  [{ a: unrecognized() }, { a: unrecognized({ options: false }) }, true],
  [{ a: string(), word }, { a: string().list().variadic(false), word }, false],
  [{}, { version: string() }, false],
  [{ a: unrecognized({ options: false }) }, { a: unrecognized() }, false],
])('calls change %# breaking only if an old line could notice', async (before, after, isBreaking) => {
  const changes = diffCli(await describeCli(commandWith(before)), await describeCli(commandWith(after)));
  expect(changes.some(({ breaking }) => breaking)).toBe(isBreaking);
});
