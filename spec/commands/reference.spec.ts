import { describe, expect, it, jest } from '@jest/globals';
import { call, Command, completeArgs, lazy, meta, mutuallyExclusive, option, positional, subcommands } from 'argclass';
import { describeCli, diffCli, toMarkdown } from 'argclass/docs';
import { Reference } from 'argclass/reference';
import { verify } from 'argclass/testing';
import { messages, tag } from '../fixtures/tagged-messages.js';
import { commandWith, run } from '../support/programs.js';

class Base extends Command {
  static region = option.string().default('eu').describe('Where it runs');
}

function program() {
  const Migrate = commandWith({ meta: meta({ summary: 'Move on', usage: 'a\nb' }), steps: positional.integer() });
  const Db = commandWith({ url: option.string().env('DB_URL'), command: subcommands({ Migrate }).required() });
  const loads = { db: jest.fn(async () => Db), logs: jest.fn(async () => commandWith({})), debug: jest.fn() };
  const Deploy = commandWith(
    {
      meta: meta({ summary: 'Roll a service out', aliases: ['up'] }),
      service: positional.string(),
      env: option.choice(['staging', 'prod']).required().alias('unlisted'),
      fast: option.flag(),
      unseen: option.flag().hidden(),
      either: (C) => mutuallyExclusive(C.fast, C.unseen),
      pin: option.choice(['hunter3']).secret().default('hunter3'),
    },
    Base,
  );
  const App = commandWith(
    {
      meta: meta({ name: 'ship', summary: 'Deploy services' }),
      json: option.jsonOutput(),
      token: option.string().secret().default('hunter2'),
      account: option.string().required(),
      command: subcommands({
        Deploy,
        db: lazy(loads.db, { summary: 'Manage the database' }),
        logs: lazy(loads.logs, { deprecated: 'use tail' }),
        debug: lazy(loads.debug, { hidden: true }),
        internal: lazy(async () => commandWith({ meta: meta({ hidden: true }) })),
        Reference,
      }),
    },
    Base,
  );
  const loaded = () => Object.keys(loads).filter((name) => loads[name].mock.calls.length);
  return { App, loaded };
}
const { App } = program();

const ROOT_OPTIONS = `
Options of ship:
  --region <region>  # Where it runs (default: eu)
  --json  # Print the result as JSON
  --token <token>
  --account <account>  # (required)
  -h, --help  # Show this help
`;
const DB_OPTIONS = `
Options of ship db:
  --url <url>  # (env: DB_URL)
`;

describe('Reference', () => {
  it("prints a line for each command and shared options once, without the root's required option", async () => {
    const commands = `ship [<command>]  # Deploy services
ship deploy --env <staging|prod> [--fast] [--pin <pin>] <service>  # Roll a service out
ship db <command>  # Manage the database
ship db migrate <steps>  # Move on
ship logs  # (deprecated: use tail)
ship reference [<command>...]  # List every command with its arguments
`;
    const stdout = commands + ROOT_OPTIONS + DB_OPTIONS;
    expect(await run(App, 'reference')).toMatchObject({ exitCode: 0, stdout, stderr: '' });
  });

  it("prints one branch with its parents' options", async () => {
    const { stdout } = await run(App, 'reference db migrate');
    expect(stdout).toBe(`ship db migrate <steps>  # Move on\n${ROOT_OPTIONS}${DB_OPTIONS}`);
  });

  it('follows names through a command that is its own subcommand', async () => {
    const Tree = commandWith({ command: subcommands({ in: lazy(async () => Tree) }) });
    const { stdout } = await run({ Tree, Reference }, 'reference tree in in');
    expect(stdout).toMatch(/^\S+ tree in in \[<command>\]\n\S+ tree in in in\n\n/);
  });

  it('lists a shared option again for a command that has changed it', async () => {
    const strict = commandWith({ region: Base.region.required() }, Base);
    const Root = commandWith({ command: subcommands({ strict, Reference }) }, Base);
    expect((await run(Root, 'reference strict')).stdout).toMatch(/^\S+ strict --region <region>\n/);
  });

  it('takes an alias', async () => {
    expect((await run(App, 'reference up')).stdout).toMatch(/^ship deploy .*\n\nOptions of ship:/);
  });

  it('lists all the options of a command that has many', async () => {
    const many = Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`option${at}`, option.flag()]));
    const { stdout } = await run({ many: commandWith(many), Reference }, 'reference many');
    expect(stdout.split('\n')[0].match(/\[--option\d+\]/g)).toHaveLength(30);
  });

  it('keeps a summary on its line, and away from the terminal', async () => {
    const odd = commandWith({ meta: meta({ summary: 'one\ntwo \x1b[2J\x1b[31mred\x1b[0m' }) });
    expect((await run({ odd, Reference }, 'reference odd')).stdout).toContain('odd  # one two \\u001b[2Jred\n');
  });

  it('starts from the root wherever it is mounted, and under call()', async () => {
    class Ask extends Command {
      run() {
        return call(this, Reference, { command: ['ask'] });
      }
    }
    const table = { Ask, help: commandWith({ command: subcommands({ all: Reference }) }) };
    expect((await run(table, 'help all ask')).stdout).toMatch(/^\S+ ask\n/);
    expect((await run(table, 'ask')).stdout).toMatch(/^\S+ ask\n/);
  });

  it('is declared correctly, and translated', async () => {
    await verify({ Reference });
    const { stdout } = await run({ Reference }, 'reference --help', { messages });
    for (const key of ['referenceSummary', 'referenceArgument']) expect(stdout).toContain(tag(key));
  });

  it.each([
    ['reference', ['db', 'logs']],
    ['reference db', ['db']],
    ['reference deploy', []],
    ['reference debug', []],
    ['reference lgos', []],
  ])('loads for "%s" only %j', async (line, names) => {
    const { App, loaded } = program();
    await run(App, line);
    expect(loaded()).toEqual(names);
  });
});

describe('Reference under the JSON flag', () => {
  it('is the description', async () => {
    const Plain = commandWith({
      meta: meta({ name: 'plain' }),
      json: option.jsonOutput(),
      command: subcommands({ one: commandWith({ port: option.integer().default(80) }), Reference }),
    });
    expect(JSON.parse((await run(Plain, 'reference --json')).stdout)).toEqual(await describeCli(Plain));
  });

  it('describes a branch with its parents, as the tools take it', async () => {
    const data = JSON.parse((await run(App, 'reference db --json')).stdout);
    expect(toMarkdown(data).match(/^#.*/gm)).toEqual(['# ship', '## ship db', '## ship db migrate']);
    expect(diffCli(data, data)).toEqual([]);
  });
});

it.each(['reference', 'reference --json'])('has no secret and nothing hidden in "%s"', async (line) => {
  const { stdout } = await run(App, line);
  expect(stdout).toContain('fast');
  expect(stdout).not.toMatch(/hunter|unseen|unlisted|debug|internal/);
});

describe('a wrong name', () => {
  it.each([
    ['deplyo', /^Error: Unknown command "deplyo"\n\n.*deplyo\n +\^{6}\nDid you mean "deploy"\?\n/],
    ['db migrat', /^Error: Unknown command "migrat"\n\n.*db migrat\n +\^{6}\nDid you mean "migrate"\?\n/],
    ['db zzz', /^Error: Unknown command "zzz": expected migrate\n/],
    ['deploy web', /^Error: Unknown command "web"\n/],
    ['debug', /^Error: Unknown command "debug"/],
    ['internal', /^Error: Unknown command "internal"\n[^?]*$/],
  ])('in "%s" is a usage error', async (names, stderr) => {
    expect(await run(App, `reference ${names}`, { errorExitCode: 2 })).toMatchObject({
      exitCode: 2,
      stdout: '',
      stderr: expect.stringMatching(stderr),
    });
  });

  it('is in the line of errors', async () => {
    const { stderr } = await run(App, 'reference deplyo --json');
    expect(JSON.parse(stderr.trim().split('\n').at(-1)).errors).toMatchObject([
      { code: 'usage-error', message: 'Unknown command "deplyo"', hint: 'Did you mean "deploy"?' },
    ]);
  });
});

describe('TAB after reference', () => {
  it.each([
    [
      ['d'],
      [
        ['db', 'Manage the database'],
        ['deploy', 'Roll a service out'],
      ],
      [],
    ],
    [['r'], [['reference', 'List every command with its arguments']], []],
    [['db', 'm'], [['migrate', 'Move on']], ['db']],
    [['nothing', 'd'], [], []],
  ])('completes %j', async (words, offered, names) => {
    const { App, loaded } = program();
    const candidates = await completeArgs(App, ['reference', ...words]);
    expect(candidates.map(({ value, description }) => [value, description])).toEqual(offered);
    expect(loaded()).toEqual(names);
  });
});
