import { describe, expect, it } from '@jest/globals';
import { Default, meta, option, positional, subcommands } from 'argclass';
import { commandWith, hintOf, parse, run } from '../../support/programs.js';
import { Ship } from '../../support/ship.js';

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

  it('has its hint under it where there are several', async () => {
    expect(await stderrOf(Ship, 'deploy --env prd -r x --dry')).toBe(`\
Error: Invalid value "prd" for --env: expected staging or prod
  Did you mean "prod"?
Error: Invalid value "x" for -r: expected an integer
Error: Unrecognized arguments: ["--dry"]
  Did you mean "--dry-run"?
Error: Missing required argument <service>

  ship deploy --env prd -r x --dry
                    ^^^    ^ ^^^^^
Run "ship deploy --help" for usage.
`);
  });

  it('is wrapped by cells where only the message has wide characters', async () => {
    let text = '';
    const stderr = { isTTY: true, columns: 40, write: (more) => (text += more) };
    const App = commandWith({ n: option.string().validate(() => '値'.repeat(30)) });
    await parse(App, '-n x', { stderr, stylingMode: 'off' });
    expect(text.match(/値+/g).map(({ length }) => length <= 19)).not.toContain(false);
  });

  it('keeps a URL whole on a narrow screen', async () => {
    const url = `https://example.com/${'folder/'.repeat(40)}a`;
    let text = '';
    const stderr = { isTTY: true, columns: 40, write: (more) => (text += more) };
    await parse(Ship, `deploy web -e ${url}`, { stderr, stylingMode: 'off' });
    expect(text.split(url)).toHaveLength(3);
  });

  it.each([
    ['delpoy web --env prod', 'Unknown command "delpoy"'],
    ['-v zebra', 'Unrecognized arguments: ["zebra"]'],
    ['zebra status', 'Unknown command "zebra"'],
    ['--zebra delpoy', 'Unrecognized arguments: ["--zebra", "delpoy"]'],
    ['-- deploy', 'Unrecognized arguments: ["deploy"]'],
  ])('for %s is %s', async (line, message) => {
    expect((await parse(Ship, line)).errors[0]).toMatchObject({ code: 'unrecognized-arguments', message });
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
    ['zebra', 'Unknown command "zebra". Try deploy or status.'],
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
    ['deploy web -e prod --dryRun', 'The words of a name are joined with hyphens. Did you mean "--dry-run"?'],
    ['deploy web -e prod --dry_run', 'The words of a name are joined with hyphens. Did you mean "--dry-run"?'],
    [
      'deploy web -e prod --no-replicas',
      '--replicas has no form --no-replicas. Leave it out, or give it another value.',
    ],
    ['deploy web -e prod --no-replica', ''],
    ['--no-verbose', '--verbose has no form --no-verbose. Leave it out.'],
    ['--zebra', ''],
  ])('for %j is %j', async (line, hint) => {
    expect(await hintOf(Ship, line)).toBe(hint);
  });

  it('does not offer --no-x for --x, which means the opposite', async () => {
    const App = commandWith({ noClipboard: option.flag() });
    expect(await hintOf(App, '--clipboard')).toBe('--no-clipboard has no form --clipboard. Leave it out.');
    expect(await hintOf(commandWith({ a: option.flag() }), '--a')).toBe('Did you mean "-a"?');
    expect(await hintOf(App, '--no-no-clipbord')).not.toContain('--no-no');
  });

  it('does not send the user to the help of a hidden Default', async () => {
    const exec = Default(commandWith({ meta: meta({ hidden: true }), words: positional.rest() }));
    const App = commandWith({ meta: meta({ name: 'cover' }), lines: option.integer(), command: subcommands({ exec }) });
    expect((await run(App, '--lines x node')).stderr).toContain('Run "cover --help" for usage.');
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
