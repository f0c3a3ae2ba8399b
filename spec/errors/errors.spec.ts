import { describe, expect, it } from '@jest/globals';
import { Default, lazy, meta, option, positional, Result, subcommands } from 'argclass';
import { commandWith, hintOf, parse, run } from '../support/programs.js';
import { Ship } from '../support/ship.js';

const stderrOf = async (...call) => (await run(...call)).stderr;

describe('an error', () => {
  it('says what is wrong, where, and what to do', async () => {
    expect(await stderrOf(Ship, 'deploy web --env prd')).toBe(`\
Error: Invalid value "prd" for --env: expected staging or prod

  ship deploy web --env prd
                        ^^^
Did you mean "prod"?
Run "ship deploy --help" for usage.
`);
  });

  it('shares the line and the footer with the others', async () => {
    expect(await stderrOf(Ship, ['deploy', '日本', '-r=x', 'a b'])).toBe(`\
Error: Invalid value "x" for -r: expected an integer
Error: Unrecognized arguments: ["a b"]
Error: Missing required option --env: expected staging or prod

  ship deploy 日本 -r=x 'a b'
                      ^ ^^^^^
Run "ship deploy --help" for usage.
`);
  });

  it('marks one value of several, and the unknown end of a bundle', async () => {
    const App = commandWith({ meta: meta({ name: 'a' }), n: option.integer().list(), v: option.flag() });
    expect(await stderrOf(App, '-n=1,xx,3 -vzz', { bundling: true })).toContain(
      '  a -n=1,xx,3 -vzz\n         ^^     ^^\n',
    );
  });

  it('cuts a long line down to the marks', async () => {
    const tags = Array(30).fill('tag').join(' ');
    const [, , line, carets] = (
      await stderrOf(Ship, `deploy web -e prod -t ${tags} -r x -t ${tags}`, { env: { COLUMNS: '40' } })
    ).split('\n');
    expect(line).toMatch(/^ {2}\.\.\. tag.* -r x -t tag.* \.\.\.$/);
    expect([line.length <= 40, line[carets.indexOf('^')]]).toEqual([true, 'x']);
  });

  it('shows control characters escaped', async () => {
    const text = await stderrOf(Ship, ['deploy', '\x1b]0;x\x07', '--env', '\x9b2J\u202e', '--\r\n']);
    expect(text).toContain('"\\u009b2J\\u202e"');
    expect(text).not.toMatch(/[^\n -~]/);
  });

  it('points to the help that exists', async () => {
    expect(await stderrOf(Ship, 'x')).toContain('Run "ship --help"');
    expect(await stderrOf(Ship, 'x', { addHelpArgument: false })).not.toContain('Run');
  });
});

describe('a hint', () => {
  it.each([
    ['delpoy', 'Did you mean "deploy"?'],
    ['deploy web -e prod --replica 2', 'Did you mean "--replicas"?'],
    ['deploy web -e prod --dry', 'Did you mean "--dry-run"?'],
    ['--v', 'Did you mean "-v"?'],
    [['deploy web'], '"deploy" and what follows it were passed as one word. Check the quotes.'],
    ['status --dry-run', '--dry-run is an option of "ship deploy".'],
    ['--dry-run deploy web -e prod', '--dry-run is an option of "ship deploy". Put it after "deploy".'],
    ['-vq', 'Short options cannot be bundled here. Write them apart: -v -q'],
    ['—quiet', '"—quiet" starts with a long dash, as documents print it. Type --quiet with plain hyphens.'],
    ['deploy –e prod', '"–e" starts with a long dash, as documents print it. Type -e with plain hyphens.'],
    ['--quiet false', '--quiet does not take the next word. Write --quiet=false, or just --no-quiet.'],
    [
      'deploy --dry-run true web -e prod',
      '--dry-run does not take the next word. Write --dry-run=true, or just --dry-run.',
    ],
    [
      'deploy -e prod --tag a web',
      '--tag took "web" as a value. If that is <service>, put it before --tag, or after "--".',
    ],
    ['deploy web -e prod --tag --quiet', 'If "--quiet" is the value, write --tag=--quiet.'],
    ['--Quiet', 'Letter case matters. Did you mean "--quiet"?'],
    ['DEPLOY', 'Letter case matters. Did you mean "deploy"?'],
    ['deploy web -e PROD', 'Letter case matters. Did you mean "prod"?'],
    ['-- -v', 'Words after "--" are never read as options.'],
    ['--zebra', ''],
  ])('for %j is %j', async (line, hint) => {
    expect(await hintOf(Ship, line)).toBe(hint);
  });

  it('finds a mistyped command that the Default has taken', async () => {
    const move = Default(commandWith({ what: positional.string(), where: positional.string() }));
    expect(await hintOf(commandWith({ command: subcommands({ move, show: commandWith({}) }) }), 'shwo')).toBe(
      'Did you mean "show"?',
    );
  });

  it.each(['--debgu', 'intrenal', '--inside', '—debug', '-dd', 'open --private'])(
    'for %j names nothing hidden',
    async (line) => {
      const internal = commandWith({ meta: meta({ hidden: true }), inside: option.flag() });
      const other = commandWith({ private: option.flag().hidden() });
      const App = commandWith({
        debug: option.flag().short('d').hidden(),
        command: subcommands({ internal, other, open: commandWith({}) }).required(),
      });
      expect(await hintOf(App, line)).toBe('');
      expect(await stderrOf(App, '')).not.toContain('internal');
    },
  );
});

describe('a secret', () => {
  const refuse = (text) => `${text} is not good`;
  const Login = commandWith({
    token: option.string().short('t').secret().env('TOKEN').validate(refuse),
    json: option.custom(JSON.parse).secret(),
    pin: option.integer().list().secret(),
    header: option.string().keyValue().secret().validate(refuse),
    key: option
      .callback(([key]) => Result.error(refuse(key)))
      .arity(1)
      .secret(),
    v: option.flag(),
    n: option.integer(),
    password: positional.string().optional().secret(),
  });
  const App = commandWith({ command: subcommands({ Login, other: commandWith({}), later: lazy(async () => Login) }) });

  it.each([
    ...[
      '--token X',
      '--token=X',
      '-t X',
      '-tX',
      '-t=X',
      '-token=X',
      '-vtX',
      '-vt X',
      '-ztX',
      '--TOKEN X',
      '--tokn=X',
      '--tokn X',
      '--token:X',
    ],
    ...[
      '—token=X',
      '--tokenX',
      '--token -nX',
      '--json {X',
      '--json X-and-a-good-deal-more',
      '--pin 1 X',
      '--pin=1,X',
      '--header a=X',
      '--header X',
      '--key X',
      'X',
      'X X',
      'a -- --token=X',
    ],
  ])('stays out of the errors for %s', async (spelling) => {
    for (const line of [
      `login ${spelling} --bad`,
      ...(spelling.startsWith('-t') || spelling.startsWith('--t') ? [`${spelling} other`] : []),
    ]) {
      for (const bundling of [false, true]) {
        const words = line.replaceAll('X', 'hunter2');
        const text =
          (await stderrOf(App, words, { bundling })) + JSON.stringify((await parse(App, words, { bundling })).errors);
        expect(text).toContain('***');
        expect(text).not.toContain('unter2');
      }
    }
  });

  it('stays out of the error for a variable, which keeps the reason', async () => {
    expect((await stderrOf(App, 'login', { env: { TOKEN: 'hunter2' } })).split('\n')[0]).toBe(
      'Error: Invalid value for --token (from the environment variable TOKEN): *** is not good',
    );
  });

  it('is guessed by its name where a lazy command could declare it', async () => {
    expect(await stderrOf({ login: lazy(async () => Login) }, 'logn --api-key hunter2')).toContain('--api-key ***');
  });
});
