import { describe, expect, it } from '@jest/globals';
import { call, CliError, Command, contextOf, meta, option, positional, Result, subcommands } from 'argclass';
import { commandWith, helpOf, run } from '../support/programs.js';

const returning = (result) =>
  class extends Command {
    static meta = meta({ name: 'app' });
    static early = option.callback(() => result);
    run = () => result;
  };

describe.each(['', '--early'])('a result for the line %j', (line) => {
  it('Result.help() prints the help and gives 0', async () => {
    const App = returning(Result.help());
    expect(await run(App, line)).toEqual({ exitCode: 0, stdout: await helpOf(App), stderr: '' });
  });

  it('Result.usageError() is reported like any usage error', async () => {
    const App = returning(Result.usageError('Give a file'));
    expect(await run(App, line, { errorExitCode: 2 })).toEqual({
      exitCode: 2,
      stdout: '',
      stderr: expect.stringMatching(/^Error: Give a file\n(.*\n)*Run "app --help" for usage.\n$/),
    });
    const handled = [];
    expect((await run(App, line, { errorHandler: (message) => handled.push(message) })).stderr).toBe('');
    expect(handled).toEqual(['Give a file']);
  });
});

describe('call()', () => {
  class Base extends Command {
    static verbose = option.flag();
  }
  class Build extends Base {
    static target = positional.string();
    static jobs = option
      .integer()
      .default(() => 2)
      .env('JOBS');
    async around(_args, next) {
      this.stdout.write('[');
      await next();
      this.stdout.write(']');
    }
    run(args) {
      if (args.target === 'broken') throw new CliError('It broke', { exitCode: 4 });
      const sources = ['target', 'jobs', 'verbose'].map((field) => this.sourceOf(Build, field).kind);
      const { region } = this.argsOf(this.parent.constructor);
      this.stdout.write(`${JSON.stringify(args)} ${region} ${sources} ${contextOf(this)} ${this.signal.aborted}`);
      return args.target === 'late' ? Result.error('Too late', 3) : undefined;
    }
  }
  const programWith = (values) => {
    class Deploy extends Command {
      async run() {
        return 10 + (await call(this, Build, values));
      }
    }
    return commandWith({ region: option.string().default('eu'), command: subcommands({ Deploy, Build }) }, Base);
  };

  it("runs around and run with the values, the defaults, and this run's parents and surroundings", async () => {
    const config = { env: { JOBS: '9' }, context: 'db', signal: AbortSignal.abort() };
    expect(await run(programWith({ target: 'web' }), 'deploy --verbose', config)).toEqual({
      exitCode: 10,
      stdout: '[{"verbose":true,"target":"web","jobs":2} eu call,default,argv db true]',
      stderr: '',
    });
  });

  it('resolves to the exit code of a failure, and rejects with a throw', async () => {
    expect(await run(programWith({ target: 'late' }), 'deploy')).toMatchObject({
      exitCode: 13,
      stderr: 'Error: Too late\n',
    });
    expect(await run(programWith({ target: 'broken' }), 'deploy')).toMatchObject({
      exitCode: 4,
      stderr: 'Error: It broke\n',
    });
  });

  it.each([
    [{}, 'needs a value for "target"'],
    [{ target: 'a', job: 1 }, 'has no argument "job"'],
  ])('refuses the values %j', async (values, message) => {
    expect(await run(programWith(values), 'deploy')).toMatchObject({
      exitCode: 1,
      stderr: expect.stringContaining(message),
    });
  });
});
