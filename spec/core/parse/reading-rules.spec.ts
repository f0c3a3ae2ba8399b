import { describe, expect, it } from '@jest/globals';
import { Default, meta, option, parseKnownArgs, positional, subcommands } from 'argclass';
import { codesOf, commandWith, helpOf, parse, plain, quiet, valuesOf, wordsOf } from '../../support/programs.js';
import { Ship } from '../../support/ship.js';

const Flat = commandWith({
  a: option.flag(),
  b: option.flag(),
  c: option.string(),
  v: option.counter(),
  all: option.flag(),
  name: option.string(),
  tag: option.string().list().short('t'),
  define: option.string().keyValue().short('D'),
  files: positional.string().list().optional(),
});

/** Each row is a line, and the values that it must give or the codes of its errors. */
function itReads(program, rows, config) {
  it.each(rows)('reads %j', async (line, expected) => {
    if (Array.isArray(expected)) expect(await codesOf(program, line, config)).toEqual(expected);
    else expect(plain(await valuesOf(program, line, config))).toMatchObject(expected);
  });
}
const UNKNOWN = ['unrecognized-arguments'];

describe('the first --', () => {
  itReads(Flat, [['-a -- -b -- --help', { a: true, b: false, files: ['-b', '--', '--help'] }]]);
  itReads(Ship, [['-- deploy', UNKNOWN]]);
});

describe('words that only look like options', () => {
  itReads(Flat, [
    [['-', '', '-5', '-.5', '-1e3'], { files: ['-', '', '-5', '-.5', '-1e3'] }],
    ['-5x', UNKNOWN],
  ]);
  itReads(commandWith({ one: option.flag().short('1'), n: positional.integer().list() }), [
    ['-1 -2 -12', { one: true, n: [-2, -12] }],
  ]);
});

describe('a long name', () => {
  itReads(Flat, [
    ['--name x', { name: 'x' }],
    ['--name=x=y', { name: 'x=y' }],
    ['--nam x', UNKNOWN],
    ['--a', UNKNOWN],
    ['--no-name', UNKNOWN],
  ]);
  const Both = commandWith({ cache: option.flag().default(true), noCache: option.string() });
  itReads(Both, [['--no-cache x', { cache: true, noCache: 'x' }]]);
});

describe('a short name without bundling', () => {
  itReads(Flat, [
    ['-c 5', { c: '5' }],
    ['-c=5', { c: '5' }],
    ['-c5', { c: '5' }],
    ['-Dkey=value', { define: new Map([['key', 'value']]) }],
    ['-all', { all: true, a: false }],
    ['-tag=x', { tag: ['x'] }],
    ['-ab', UNKNOWN],
  ]);
});

describe('a short name with bundling', () => {
  const rows = [
    ['-abvvv', { a: true, b: true, v: 3 }],
    ['-bcfoo', { b: true, c: 'foo' }],
    ['-abc=foo', { c: 'foo' }],
    ['-abc foo', { c: 'foo' }],
    ['-ab=no', { a: true, b: false }],
    ['-tag', { tag: ['ag'] }],
    ['-all', UNKNOWN],
  ];
  itReads(Flat, rows, { bundling: true });

  it('returns the unknown end of a bundle', async () => {
    expect(await parseKnownArgs(Flat, ['-azb'], { bundling: true })).toMatchObject({
      args: { a: true, b: false },
      unrecognized: ['-zb'],
    });
  });
});

describe('the word after an option', () => {
  itReads(Flat, [
    ['--name --unknown', { name: '--unknown' }],
    ['--name --', ['missing-value']],
    ['--name --all', ['missing-value']],
    ['--name --tag=x', ['missing-value']],
    ['--name -v', ['missing-value']],
    ['--tag a -1 b -a c', { tag: ['a', '-1', 'b'], files: ['c'] }],
    ['--tag a --unknown', UNKNOWN],
    ['--tag=a b', { tag: ['a'], files: ['b'] }],
  ]);
  itReads(commandWith({ tag: option.string().list(), command: subcommands({ max: commandWith({}) }) }), [
    ['--tag max', { tag: ['max'], command: null }],
    ['--tag a max', { tag: ['a'], command: {} }],
    ['max --tag a max', { tag: ['a', 'max'] }],
  ]);
});

describe('the value separator', () => {
  itReads(Flat, [
    ['-t=1,2', { tag: ['1', '2'] }],
    ['-t 1,2 -t3,4', { tag: ['1,2', '3,4'] }],
    ['--name=1,2', { name: '1,2' }],
  ]);
});

describe('looking an option up', () => {
  itReads(Ship, [
    ['-v deploy web -e prod -v', { verbose: 2 }],
    ['--all', { command: { all: true } }],
    ['--all deploy', UNKNOWN],
  ]);
  const Inner = commandWith({ n: option.integer() });
  itReads(commandWith({ n: option.string(), command: subcommands({ Inner }) }), [
    ['-n 1 inner -n 2', { n: '1', command: { n: 2 } }],
  ]);
});

describe('any other word', () => {
  const Leaf = commandWith({ leaf: positional.string().optional(), x: option.flag() });
  const Middle = commandWith({ command: subcommands({ deep: Leaf, other: Default(Leaf) }) });
  const Root = commandWith({
    first: positional.string(),
    second: positional.string().optional(),
    command: subcommands({ go: Leaf, middle: Default(Middle) }),
  });
  itReads(Root, [
    ['go go', { first: 'go', second: undefined, command: { x: false } }],
    ['a deep', { second: 'deep' }],
    ['a b deep c', { command: { command: { leaf: 'c' } } }],
    ['a b c', { command: { command: { leaf: 'c' } } }],
    ['-x a', { first: 'a', command: { command: { x: true } } }],
    ['a b c d', UNKNOWN],
  ]);

  const word = positional.string();
  itReads(commandWith({ f: option.flag(), mode: word, from: word.list(), to: word, pair: word.list().arity(2) }), [
    ['m a b -f c d e', { mode: 'm', from: ['a', 'b'], to: 'c', pair: ['d', 'e'] }],
    ['m a', ['missing-argument', 'missing-argument']],
  ]);
  itReads(commandWith({ from: word.list().arity(1, 2), to: word }), [
    ['a b', { from: ['a'], to: 'b' }],
    ['a b c d', UNKNOWN],
  ]);
});

describe('the end of the line', () => {
  itReads(
    commandWith({
      n: option.integer().required(),
      command: subcommands({ go: Default(commandWith({ file: positional.string() })) }),
    }),
    [['', ['missing-argument', 'missing-argument']]],
  );
});

describe('the built-in options', () => {
  it.each(['--bad deploy -r x --help', 'deploy --env -h', '--bad --version'])(
    'win over every error in %j',
    async (line) => {
      expect(await parse(Ship, line)).toMatchObject({ ok: false, forced: true, exitCode: 0, errors: [] });
    },
  );

  it('stop the reading', async () => {
    expect((await parse(Ship, '-v --help -v')).args.verbose).toBe(1);
    expect(await helpOf(Ship, '--help deploy')).toContain('Available commands');
  });

  it('give way to a declared name', async () => {
    const Test = commandWith({
      meta: meta({ version: '1' }),
      host: option.string().short('h'),
      version: option.integer(),
    });
    expect(await valuesOf(Test, '-h x --version 2')).toEqual({ host: 'x', version: 2 });
    expect(await helpOf(Test)).toMatch(/^ +--help/m);
  });

  itReads(Flat, [['--version', UNKNOWN]]);
});

describe('errors', () => {
  it('are all reported, with their positions and the values read so far', async () => {
    const { errors, args, forced, exitCode } = await parse(Ship, '-v deploy -b -r x web more');
    expect(errors).toMatchObject([
      { code: 'unrecognized-arguments', message: 'Unrecognized arguments: ["-b", "more"]', index: 2 },
      { code: 'invalid-value', index: 4 },
      { code: 'missing-argument' },
    ]);
    expect([args.verbose, forced, exitCode]).toEqual([1, false, 1]);
  });

  it('leave out unknown words in parseKnownArgs', async () => {
    expect(await parseKnownArgs(Ship, wordsOf('-b -v x'), quiet)).toMatchObject({
      ok: true,
      unrecognized: ['-b', 'x'],
    });
  });
});

describe.each([
  [{ assignChar: ':' }, '--name:a=b -D k:v', { name: 'a=b', define: new Map([['k', 'v']]) }],
  [{ assignKeyValueChar: ':' }, '-D=k:v', { define: new Map([['k', 'v']]) }],
  [{ valueSep: ';' }, '-t=a,b;c', { tag: ['a,b', 'c'] }],
  [{ valueSep: '' }, '-t=a,b', { tag: ['a,b'] }],
  [{ namedArgPrefix: '+' }, '+a ++name x -b', { a: true, name: 'x', files: ['-b'] }],
  [{ shortNamePrefix: '/', longNamePrefix: '/' }, '/a /name x /c5 /no-b', { a: true, name: 'x', c: '5', b: false }],
  [{ longNamePrefix: '/' }, '-a /name x', { a: true, name: 'x' }],
  [{ endOfNamedArgs: '---' }, '-- --- -a', { files: ['--', '-a'] }],
  [{ endOfNamedArgs: '' }, ['', '--', '-a'], { a: true, files: ['', '--'] }],
  [{ caseSensitive: false }, '--NAME Xy -A', { name: 'Xy', a: true }],
  [{ variadicNamedArgument: false }, '-t a b -t=c,d', { tag: ['a', 'c', 'd'], files: ['b'] }],
  [{ addHelpArgument: false }, '-h', UNKNOWN],
])('the setting %j', (config, line, expected) => itReads(Flat, [[line, expected]], config));
