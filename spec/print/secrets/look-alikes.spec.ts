import { describe, expect, it } from '@jest/globals';
import { option, positional, subcommands } from 'argclass';
import { commandWith, messagesOf, run } from '../../support/programs.js';

const password = option.string().secret();

describe.each([true, false])("a secret's name after one dash, with bundling %s", (bundling) => {
  const neighbours = [option.string(), option.integer(), option.flag(), option.choice(['a']), option.string().list()];

  it.each([
    '-password=hunter2',
    '-password hunter2',
    '-password:hunter2',
    '-passwordhunter2',
    '-pasword=hunter2',
    '-pwd=hunter2',
    '-Password=hunter2',
    '-vpassword=hunter2',
  ])('keeps the value of %s out of the error, whatever -p is', async (words) => {
    for (const p of neighbours) {
      const App = commandWith({ password, p, v: option.flag(), file: positional.string().optional() });
      const { stderr } = await run(App, `${words} --bad`, { bundling });
      expect(stderr).toContain('--bad');
      expect(stderr).not.toMatch(/unter2/);
    }
  });

  it('still shows an ordinary value of that letter', async () => {
    expect(await messagesOf(commandWith({ password, p: option.integer() }), '-p80x', { bundling })).toEqual([
      'Invalid value "80x" for -p: expected an integer',
    ]);
  });
});

describe('an unknown word where a command is due, in a program with a secret', () => {
  const programOf = (fields) =>
    commandWith({ password, command: subcommands({ deploy: commandWith(fields) }).required() });

  it.each(['status', 'status hunter2', '--password hunter2 status'])('is named for %s', async (line) => {
    const { stderr } = await run(programOf({}), line);
    expect(stderr).toMatch(/^Error: Unknown command "status"/);
    expect(stderr).not.toContain('hunter2');
  });

  it('is hidden right after a secret, if the line needs no command', async () => {
    const App = commandWith({ password, command: subcommands({ deploy: commandWith({}) }) });
    expect(await messagesOf(App, '--password open sesame')).toEqual(['Unrecognized arguments: ["***"]']);
    expect(await messagesOf(App, 'status')).toEqual(['Unrecognized arguments: ["status"]']);
  });

  it.each([
    ['hunter2', { key: positional.string().secret() }],
    ['KEY=hunter2', {}],
    ['--password= hunter2', {}],
    ['--pasword hunter2', {}],
  ])('is hidden for %s', async (line, fields) => {
    const { stderr } = await run(programOf(fields), line);
    expect(stderr).toContain('***');
    expect(stderr).not.toContain('hunter2');
  });
});
