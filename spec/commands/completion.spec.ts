import { describe, expect, it, jest } from '@jest/globals';
import {
  atLeastOne,
  call,
  check,
  completeArgs,
  lazy,
  meta,
  option,
  parseArgs,
  positional,
  subcommands,
  unrecognized,
} from 'argclass';
import { Completion } from 'argclass/completion';
import { describeCli } from 'argclass/docs';
import { verify } from 'argclass/testing';
import { folderWith } from '../support/processes.js';
import { codesOf, commandWith, helpOf, plain, run, valuesOf } from '../support/programs.js';

const Deploy = commandWith({});
const appWith = (fields, completion = Completion) =>
  commandWith({ meta: meta({ name: 'ship' }), ...fields, command: subcommands({ Deploy, completion }) });
const printed = { exitCode: 0, stdout: expect.stringMatching(/^# bash completion for ship\n/), stderr: '' };
const installed = { exitCode: 0, stdout: expect.stringMatching(/^Wrote /), stderr: '' };
const user = (env) => ({ env: { HOME: folderWith(), SHELL: 'fish', ...env } });

describe.each([
  ['Completion', Completion],
  ['a lazy Completion', lazy(async () => Completion)],
  [
    'a subclass with a meta of its own',
    class extends Completion {
      static meta = meta({ summary: 'TAB' });
    },
  ],
])('%s', (_, entry) => {
  it.each([
    ['a required option', { token: option.string().required() }],
    ['a required positional', { project: positional.string() }],
    ['one of two options', { a: option.flag(), b: option.flag(), rule: (C) => atLeastOne(C.a, C.b) }],
    ['a check', { a: option.string(), rule: (C) => check([C.a], (a) => a === 'x') }],
    ['a broken config file', { config: option.configFile().default('bad.json') }],
  ])('works below a parent with %s, which other commands need', async (_, fields) => {
    const App = appWith(fields, entry);
    const cwd = folderWith({ 'bad.json': '{' });
    expect(await run(App, 'completion bash', { cwd })).toMatchObject(printed);
    expect(await run(App, 'completion --install', { cwd, ...user() })).toMatchObject(installed);
    expect((await run(App, 'deploy', { cwd })).exitCode).toBe(fields.project ? 0 : 1);
  });
});

describe("Completion's parents", () => {
  it('need nothing at any depth', async () => {
    const Setup = appWith({ zone: option.string().required() });
    const App = appWith({ token: option.string().required() }, Setup);
    expect(await run(App, 'completion completion bash')).toMatchObject(printed);
    expect(await codesOf(App, 'completion deploy')).toEqual(['missing-argument', 'missing-argument']);
  });

  it('ask no question', async () => {
    const App = appWith({ token: option.string().required().prompt() });
    const stdin = { isTTY: true, setRawMode: jest.fn() };
    const { ok } = await parseArgs(App, ['completion', 'bash'], {
      env: {},
      stdin,
      stderr: { isTTY: true, write() {} },
    });
    expect([ok, stdin.setRawMode.mock.calls]).toEqual([true, []]);
  });

  it('still refuse a bad value, and Completion still needs its own', async () => {
    const App = appWith({ port: option.integer().required() });
    expect(await codesOf(App, '--port x completion bash')).toEqual(['invalid-value']);
    expect(await codesOf(App, 'completion')).toEqual(['missing-argument']);
  });

  it.each([
    ['--token t completion bash', ['t']],
    ['completion bash', []],
  ])('have their around called for %j only with what they require', async (line, tokens) => {
    const seen = [];
    const App = appWith({ token: option.string().required() });
    App.prototype.around = ({ token }, next) => (seen.push(token), next());
    expect(await run(App, line)).toMatchObject(printed);
    expect(seen).toEqual(tokens);
  });

  it.each([
    ['completion', {}, { project: 'completion', command: null }],
    ['completion deploy', {}, { project: 'completion', command: {} }],
    ['completion -v', { v: option.flag() }, { project: 'completion', v: true, command: null }],
    ['completion bash', { zone: positional.string() }, { project: 'completion', zone: 'bash', command: null }],
    ['completion --install', { more: unrecognized() }, { project: 'completion', more: ['--install'] }],
    ['web completion bash', {}, { project: 'web', command: { shell: 'bash' } }],
  ])('keep the word for a positional where %j has that meaning', async (line, fields, values) => {
    expect(plain(await valuesOf(appWith({ project: positional.string(), ...fields }), line))).toMatchObject(values);
  });

  it('keep the name of another command for a positional', async () => {
    expect(await codesOf(appWith({ project: positional.string() }), 'deploy x')).toEqual(['unrecognized-arguments']);
  });
});

describe('a subclass of Completion', () => {
  it('has its run called only to print', async () => {
    class Loud extends Completion {
      run({ shell }) {
        this.stderr.write(shell.toUpperCase());
        return super.run({ shell });
      }
    }
    expect(await run(appWith({}, Loud), 'completion bash')).toMatchObject({ ...printed, stderr: 'BASH' });
    expect(await run(appWith({}, Loud), 'completion --install', user())).toMatchObject(installed);
  });

  it('installs with an around of its own', async () => {
    class Wrapped extends Completion {
      around(_, next) {
        return next();
      }
    }
    expect(await run(appWith({}, Wrapped), 'completion --install', user())).toMatchObject(installed);
  });

  it('keeps an --install of its own', async () => {
    class Own extends Completion {
      static install = option.flag();
      run(args) {
        if (args.install) this.stderr.write('own');
        return super.run(args);
      }
    }
    expect(await run(appWith({}, Own), 'completion bash --install', user())).toMatchObject({
      ...printed,
      stderr: 'own',
    });
  });

  it('keeps its own requirements and questions', async () => {
    class Asking extends Completion {
      static out = option.string().required().prompt();
    }
    expect(await codesOf(appWith({}, Asking), 'completion bash')).toEqual(['missing-argument']);
    expect(await run(appWith({}, Asking), 'completion bash', { answers: { out: 'x' } })).toMatchObject(printed);
  });
});

describe.each([
  ['the root', (fields) => appWith(fields)],
  ['a subclass', (fields) => appWith({}, Object.assign(class extends Completion {}, fields))],
])('where %s', (_, declaring) => {
  it.each([
    ['a field', { install: option.flag(), uninstall: option.flag() }],
    ['a long name', { add: option.flag().long('install'), drop: option.flag().alias('uninstall') }],
  ])('has --install and --uninstall as %s, the built-in flags get longer names', async (_, fields) => {
    const App = declaring(fields);
    const config = user();
    for (const line of ['bash --install', '--install bash', 'bash --uninstall']) {
      expect(await run(App, `completion ${line}`, config)).toMatchObject(printed);
    }
    for (const end of ['', '-completion', '-completion fish']) {
      expect(await run(App, `completion --install${end}`, config)).toMatchObject(installed);
      expect((await run(App, `completion --uninstall${end}`, config)).stdout).toMatch(/^Removed /);
    }
    expect(await run(App, 'completion', config)).toMatchObject({
      exitCode: 1,
      stderr: expect.stringMatching(/Name one/),
    });
    await verify(App);
  });

  it('has only --install, help, TAB and the description show --install-completion beside --uninstall', async () => {
    const App = declaring({ install: option.flag() });
    expect(await helpOf(App, 'completion --help')).toMatch(
      /^Usage: ship completion --install-completion .*\n +ship completion --uninstall .*Installation:\n +--uninstall .*--install-completion /s,
    );
    expect((await completeArgs(App, ['completion', '--i'])).map(({ value }) => value)).toEqual([
      '--install',
      '--install-completion',
    ]);
    const { arguments: all } = (await describeCli(App)).command.subcommands[1];
    expect(all.flatMap(({ longNames }) => longNames)).toContain('install-completion');
  });

  it('has an --install that a variable sets, nothing is installed', async () => {
    const App = declaring({ install: option.flag().env('INSTALL') });
    expect((await run(App, 'completion', user({ INSTALL: '1' }))).exitCode).toBe(1);
  });
});

it.each(['1', '/opt/ship'])('takes no notice of SHIP_INSTALL=%s', async (SHIP_INSTALL) => {
  expect(await run(appWith({}), 'completion bash', { envPrefix: 'SHIP', ...user({ SHIP_INSTALL }) })).toMatchObject(
    printed,
  );
});

it('prints for call()', async () => {
  const App = appWith({});
  App.prototype.run = function () {
    return call(this, Completion, { shell: 'bash' });
  };
  expect(await run(App, '')).toMatchObject(printed);
});

it('has help that shows how to install', async () => {
  const help = await helpOf(appWith({ token: option.string().required() }), 'completion --help');
  expect(help).toMatch(
    /^Usage: ship completion --install \[<shell>\]\n +ship completion --uninstall \[<shell>\]\n +ship completion <shell>\n/,
  );
  expect(help).toMatch(/^Installation:\n +--install +Turn completion on/m);
  expect(help).not.toContain('eval');
});
