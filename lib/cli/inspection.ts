import { CliError } from 'argclass';

/**
 * Runs code that loads an author's modules, which may expect a process of their own. They get no words, what they print
 * goes to stderr, and they can neither start a program, end the process nor move it to another directory.
 * `load` gets the function that stops them at a call.
 */
export async function inspecting<T>(name: string, load: (refuse: (call: string) => never) => Promise<T>): Promise<T> {
  const { stdout, stderr, exit, exitCode } = process;
  const { write } = stdout;
  const cwd = process.cwd();

  // The first failure counts, even if the module catches it or it is in a promise that nobody awaits.
  let failure: CliError | undefined;
  const fail = (cause: unknown): CliError => (failure ??= cause instanceof CliError ? cause : thrownBy(name, cause));
  const refuse = (call: string): never => {
    const hint = `Name a module that only exports the program, and call ${call} from another file.`;
    throw fail(new CliError(`${name} calls ${call} as it loads`, { hint }));
  };

  // These two stay, since a module may get to its runCli only after it has loaded.
  interceptRunCli(() => refuse('runCli'));
  process.on('unhandledRejection', fail);

  process.exit = () => refuse('process.exit');
  stdout.write = stderr.write.bind(stderr);
  try {
    const result = await load(refuse);
    // Lets a runCli that stands behind a few awaits show itself.
    await new Promise(setImmediate);
    if (failure) throw failure;
    return result;
  } catch (error) {
    throw fail(error);
  } finally {
    Object.assign(process, { exit, exitCode });
    stdout.write = write;
    process.chdir(cwd);
  }
}

function thrownBy(name: string, cause: unknown): CliError {
  const message = cause instanceof Error ? cause.message : String(cause);
  return new CliError(`Cannot read the program in ${name}: ${message}`, { cause });
}

/**
 * The call may go to any copy of argclass, of any release, even inside a bundle. Before it runs anything, each asks
 * whether a shell wants completions. One that was given an `env` of its own is known when it takes its words.
 */
function interceptRunCli(refuse: () => never): void {
  process.env = new Proxy(process.env, {
    get: (env, name) => (name === 'ARGCLASS_COMPLETION' ? refuse() : Reflect.get(env, name)),
    set: (env, name, value) => Reflect.set(env, name, value),
  });

  let argv = process.argv.slice(0, 2);
  Object.defineProperty(process, 'argv', {
    get: () => (/^ +at (\S+\.)?runCli /m.test(new Error().stack ?? '') ? refuse() : argv),
    set: (words: string[]) => (argv = words),
  });
}
