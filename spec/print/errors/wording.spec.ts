import { describe, expect, it } from '@jest/globals';
import { check, Default, meta, option, positional, requires, subcommands } from 'argclass';
import { commandWith, hintOf, messagesOf, run } from '../../support/programs.js';

const named = (fields) => commandWith({ meta: meta({ name: 'app' }), ...fields });
const { flag, integer, string } = option;
const format = option.switches({ json: { short: 'j', description: 'As JSON' }, yaml: 'y' }).describe('The format');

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
