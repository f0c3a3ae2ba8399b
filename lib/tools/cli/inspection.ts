import { CliError } from 'argclass';

/**
 * Runs code that loads an author's modules, which may expect a process of their own. They get no words, what they print
 * goes to stderr, and they can neither start a program nor end the process.
 */
export async function inspecting<T>(name: string, load: () => Promise<T>): Promise<T> {
  const { stdout, stderr, exit } = process;
  const { write } = stdout;
  let refusal: CliError | undefined;
  const refuse = (call: string): never => {
    throw (refusal ??= new CliError(`${name} calls ${call} as it loads`, {
      hint: `Name a module that only exports the program, and call ${call} from another file.`,
    }));
  };

  // These two stay, since a module may get to its runCli only after it has loaded.
  interceptRunCli(() => refuse('runCli'));
  process.on('unhandledRejection', (reason) => {
    if (reason !== refusal) throw reason;
  });

  process.exit = () => refuse('process.exit');
  stdout.write = stderr.write.bind(stderr);
  try {
    const result = await load();
    // Lets a runCli that stands behind a few awaits show itself.
    await new Promise(setImmediate);
    if (refusal) throw refusal;
    return result;
  } catch (error) {
    throw refusal ?? error;
  } finally {
    process.exit = exit;
    stdout.write = write;
  }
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
