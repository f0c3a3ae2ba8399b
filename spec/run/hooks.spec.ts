import { describe, expect, it, jest } from '@jest/globals';
import {
  CliError,
  Command,
  Default,
  execute,
  lazy,
  meta,
  None,
  option,
  parseArgs,
  Result,
  subcommands,
} from 'argclass';
import { commandWith, parse, quiet, run } from '../support/programs.js';
import { Deploy, Ship } from '../support/ship.js';

/** A command with these methods. */
function hooked(methods, fields = {}) {
  const Type = Object.assign(class extends Command {}, fields);
  Object.assign(Type.prototype, methods);
  return Type;
}
const running = (body) => hooked({ run: body });
const throwing = (error) => () => {
  throw error;
};

describe('run', () => {
  it.each([
    [undefined, 0],
    [3, 3],
    [Promise.resolve(4), 4],
    [Result.success, 0],
    [Result.forceExit(5), 5],
    [true, 0],
    ...[256, 512, -1, 0.5, NaN].map((code) => [code, 1]),
    [Result.forceExit(256), 1],
  ])('turns %p into the exit code %i', async (outcome, exitCode) => {
    expect(
      await run(
        running(() => outcome),
        '',
      ),
    ).toEqual({ exitCode, stdout: '', stderr: '' });
  });

  it('prints an error result', async () => {
    expect(
      await run(
        running(() => Result.error('No', 6)),
        '',
      ),
    ).toEqual({ exitCode: 6, stdout: '', stderr: 'Error: No\n' });
    expect(
      (
        await run(
          running(() => Result.error('No')),
          '',
          { errorExitCode: 2 },
        )
      ).exitCode,
    ).toBe(2);
  });

  it('of a parent serves None and children without one', async () => {
    class Bare extends Command {}
    const command = subcommands({ Bare, own: running(() => 3) });
    const App = hooked({ run: (args) => (args.command === None ? 1 : args.command instanceof Bare && 2) }, { command });
    expect(await Promise.all(['', 'bare', 'own'].map(async (line) => (await run(App, line)).exitCode))).toEqual([
      1, 2, 3,
    ]);
  });

  it('is replaced by help on stderr where there is none', async () => {
    const App = hooked(
      {
        onHelp(help) {
          this.stdout.write(help.usage);
        },
      },
      { meta: meta({ name: 'app' }), command: subcommands({ idle: Default(hooked({})) }) },
    );
    expect(await run(App, '', { errorExitCode: 2 })).toEqual({ exitCode: 2, stdout: '', stderr: 'app [<command>]' });
  });

  it('is not called after a usage error, or by parseArgs', async () => {
    const body = jest.fn();
    expect((await run(running(body), '--bad', { errorExitCode: 64 })).exitCode).toBe(64);
    expect((await parse(running(body), '')).ok).toBe(true);
    expect(body).not.toHaveBeenCalled();
  });
});

describe('an instance', () => {
  it('is fresh for each parse, and reaches the values of the path', async () => {
    const [one, other] = [await parse(Ship, '-v deploy a -e prod'), await parse(Ship, 'deploy b -e prod')];
    expect([
      one.command.argsOf(Ship).verbose,
      one.command.parent.argsOf(Deploy).service,
      other.command.argsOf(Deploy).service,
    ]).toEqual([1, 'a', 'b']);
    expect(() => one.command.argsOf(commandWith({}))).toThrow('No command on the chosen path');
  });

  it('has the configured surroundings, already in its field initializers', async () => {
    class App extends Command {
      static n = 1;
      seen = [this.env, this.cwd, this.stdin, this.stdout, this.stderr, this.signal, this.argsOf(App).n];
    }
    const config = { env: { A: '1' }, cwd: '/x', stdin: {}, stdout: {}, stderr: {}, signal: AbortSignal.abort() };
    expect((await parseArgs(App, ['-n2'], config)).command.seen).toEqual([...Object.values(config), 2]);
  });

  it('says so when it was not made by a run', () => {
    expect(() => new Deploy().stdout).toThrow('Run it through');
  });
});

describe('onHelp and onVersion', () => {
  const saying = (text) =>
    function () {
      this.stdout.write(text);
    };

  it('are called on the innermost command that overrides them', async () => {
    const App = hooked(
      { onHelp: saying('root') },
      { command: subcommands({ plain: hooked({}), own: hooked({ onHelp: saying('own') }) }) },
    );
    expect(await Promise.all(['-h', 'plain -h', 'own -h'].map(async (line) => (await run(App, line)).stdout))).toEqual([
      'root',
      'root',
      'own',
    ]);
  });

  it('print the version of the path, and an override adds the option', async () => {
    expect(await run(Ship, 'deploy --version')).toEqual({ exitCode: 0, stdout: '1.2.3\n', stderr: '' });
    expect(await run(hooked({ onVersion: async () => Result.forceExit(9) }), '--version')).toMatchObject({
      exitCode: 9,
    });
  });

  it('let the reading go on with Result.success, on the same instance', async () => {
    const methods = {
      onHelp() {
        this.helped = 10;
        return Result.success;
      },
      run({ n }) {
        return this.helped + n;
      },
    };
    expect((await run(hooked(methods, { n: option.counter() }), '-n --help -n')).exitCode).toBe(12);
  });
});

describe('around', () => {
  const wrapping = (name, log, methods, fields) =>
    hooked(
      {
        ...methods,
        async around(args, next) {
          log.push(`${name}(${args.n}`);
          try {
            await next();
          } finally {
            log.push(')');
          }
        },
      },
      fields,
    );

  it('wraps run from the root inwards, and keeps the exit code when it returns nothing', async () => {
    const log = [];
    const go = wrapping('go', log, { run: () => (log.push('run'), 3) }, { n: 2 });
    expect((await run(wrapping('root', log, {}, { n: 1, command: subcommands({ go }) }), 'go')).exitCode).toBe(3);
    expect(log).toEqual(['root(1', 'go(2', 'run', ')', ')']);
  });

  it('can skip run, or handle its failure', async () => {
    expect((await run(hooked({ around: () => 4, run: throwing(new Error()) }), '')).exitCode).toBe(4);
    expect(
      (await run(hooked({ around: (_, next) => next().catch(() => 5), run: throwing(new Error()) }), '')).exitCode,
    ).toBe(5);
  });
});

describe('onError', () => {
  const failure = new CliError('Not \x1b[2Jlogged in', { exitCode: 4, hint: 'Log in.' });
  const printed = { exitCode: 4, stdout: '', stderr: 'Error: Not \\u001b[2Jlogged in\nLog in.\n' };

  it.each([
    ['a throw', running(throwing(failure))],
    ['a rejection', running(() => Promise.reject(failure))],
    [
      'a lazy command that fails to load',
      hooked({}, { command: subcommands({ go: Default(lazy(() => Promise.reject(failure))) }) }),
    ],
    ['a computed default', hooked({ run() {} }, { n: option.string().default(throwing(failure)) })],
    [
      'a constructor',
      class extends Command {
        broken = throwing(failure)();
      },
    ],
  ])('prints a CliError from %s as one line', async (_, App) => {
    expect(await run(App, '')).toEqual(printed);
  });

  it('prints anything else with its stack, and no usage', async () => {
    const { exitCode, stderr } = await run(running(throwing(new RangeError('Too far'))), '');
    expect([exitCode, stderr]).toEqual([1, expect.stringMatching(/^RangeError: Too far\n +at /)]);
    expect(stderr).not.toMatch(/usage/i);
    expect((await run(running(throwing(undefined)), '')).exitCode).toBe(1);
  });

  it.each([
    [() => {}, 4],
    [() => 0, 0],
    [() => Result.forceExit(8), 8],
    [throwing(new CliError('Worse', { exitCode: 7 })), 7],
  ])('%# of a parent decides the exit code', async (onError, exitCode) => {
    expect(
      (await run(hooked({ onError }, { command: subcommands({ go: running(throwing(failure)) }) }), 'go')).exitCode,
    ).toBe(exitCode);
  });
});

describe('execute', () => {
  it('changes nothing of the process', async () => {
    const state = () => [process.exitCode, process.listenerCount('SIGINT'), process.stdout.write];
    const before = state();
    expect(
      await execute(
        running(function () {
          return this.signal.aborted ? 1 : 3;
        }),
        [],
        quiet,
      ),
    ).toBe(3);
    expect(state()).toEqual(before);
  });

  it('hands each usage error to errorHandler, and prints none', async () => {
    const errorHandler = jest.fn();
    expect(await run(Ship, 'deploy', { errorHandler })).toEqual({ exitCode: 1, stdout: '', stderr: '' });
    expect(errorHandler.mock.calls).toEqual([
      [
        'Missing required argument <service>',
        { code: 'missing-argument', message: 'Missing required argument <service>' },
      ],
      [expect.stringContaining('--env'), expect.objectContaining({ code: 'missing-argument' })],
    ]);
  });

  it('refuses an argv that is not strings', async () => {
    await expect(execute(Ship, 'deploy')).rejects.toThrow('argv must be an array of strings');
  });
});

describe('an outcome that cannot be carried out', () => {
  it.each([
    ['async *run()', { async *run() {} }],
    ['*run()', { *run() {} }],
    ['async *around()', { async *around() {}, run() {} }],
  ])('fails for %s', async (_, methods) => {
    expect(await run(hooked(methods), '')).toMatchObject({
      exitCode: 1,
      stderr: expect.stringContaining('A hook cannot be a generator'),
    });
  });

  it('fails for a Result of a kind that this copy does not know', async () => {
    const result = Object.assign(Result.forceExit(0), { kind: 'restart' });
    const failure = { exitCode: 1, stderr: expect.stringContaining('"restart" is from a newer copy of argclass') };
    expect(
      await run(
        running(() => result),
        '',
      ),
    ).toMatchObject(failure);
    expect(await run(commandWith({ go: option.callback(() => result) }), '--go')).toMatchObject(failure);
  });
});
