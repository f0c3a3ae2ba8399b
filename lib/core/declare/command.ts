import type { Args } from './args.js';
import { brand } from './brand.js';
import type { Config, Environment, Input, Output, Surroundings } from './config.js';
import type { Help } from './help.js';
import { Result, type Awaitable, type Outcome } from './result.js';
import type { Source } from './source.js';

/**
 * A subclass of {@link Command}. Only a brand is compared, so that a subcommand's methods can mention its parent
 * without making type inference circular.
 */
export type CommandClass = abstract new () => { readonly '~command': true };

/** @internal What the commands of one run share. */
export interface Invocation {
  readonly host: Surroundings & { readonly stderr: Output; readonly signal: AbortSignal };
  /** The host's stdout, unless the run sends a command's output elsewhere. */
  readonly stdout: Output;
  readonly config: Config;
  readonly programName: string;
  /** What `option.color()` was given, if anything. */
  readonly colorChoice?: unknown;
  /** The name of a flag with `.stopsPrompts()` that is on. */
  readonly promptsStoppedBy?: string | undefined;
  argsOf(type: CommandClass): Record<string, unknown>;
  presentArgsOf(type: CommandClass): Record<string, unknown>;
  sourceOf(type: CommandClass, field: string): Source;
  reportFailure(error: unknown): Promise<Result>;
  call(caller: Command, type: CommandClass, values: Record<string, unknown>): Promise<number>;
  /** Absent in the runs of copies before 0.4. */
  emit?(item: unknown, toText: ((item: never) => string) | undefined): Promise<void>;
  /** What `invocationOf` gives. Absent in the runs of copies before 0.4. */
  summarize?(): { path: string[]; given: { name: string; source: Source['kind'] }[] };
}

/** @internal One command's run, parent, name and values. */
export interface Place {
  readonly invocation: Invocation;
  readonly parent: Command | undefined;
  readonly name: string;
  readonly args: Record<string, unknown>;
}

/** What only the copy of argclass that a command descends from can know or do. Other copies read these fields. */
interface CommandInternals {
  /** `Command`'s own hooks, to tell whether a subclass overrides one. */
  readonly defaults: Command;
  instantiate(type: CommandClass, place: Place): Command;
  placeOf(command: Command): Place | undefined;
}

const INTERNALS = Symbol.for('argclass.origin');

function internalsOf(command: Command): CommandInternals {
  return (command as unknown as Record<symbol, CommandInternals>)[INTERNALS] as CommandInternals;
}

/** @internal */
export function instantiate(type: CommandClass, place: Place): Command {
  return internalsOf(type.prototype as Command).instantiate(type, place);
}

/** @internal */
export function placeOf(command: Command): Place {
  const place = internalsOf(command).placeOf(command);
  if (place) return place;
  throw new Error('This command was made with "new". Run it through runCli, execute, parseArgs or invoke.');
}

/** @internal */
export type Hook = 'run' | 'around' | 'onHelp' | 'onVersion' | 'onError';

/** @internal */
export function overrides(command: Command, hook: Hook): boolean {
  return command[hook] !== internalsOf(command).defaults[hook];
}

// The place of the command being constructed. It is no parameter, so that subclasses pass nothing to super().
let nextPlace: Place | undefined;

/**
 * The base of every command. Static fields declare its arguments, and `run` does its work.
 *
 * @example
 * class Greet extends Command {
 *   static who = positional.string();
 *
 *   run({ who }: Args<typeof Greet>) {
 *     this.stdout.write(`Hello, ${who}\n`);
 *   }
 * }
 */
export class Command {
  /** The brand. It does not exist at run time. */
  declare readonly '~command': true;
  readonly #place = nextPlace;

  static {
    const internals: CommandInternals = {
      defaults: this.prototype,
      placeOf: (command) => command.#place,
      instantiate(type, place) {
        nextPlace = place;
        try {
          return new (type as unknown as new () => Command)();
        } finally {
          nextPlace = undefined;
        }
      },
    };
    Object.defineProperty(this.prototype, INTERNALS, { value: internals });
    brand(this, 'command');
  }

  /** The runner makes the instances, one for each command on the chosen path. */
  constructor() {
    nextPlace = undefined;
  }

  /** The command that this one is a subcommand of. */
  get parent(): Command | undefined {
    return placeOf(this).parent;
  }
  /** Standard input, or `config.stdin`. */
  get stdin(): Input {
    return placeOf(this).invocation.host.stdin;
  }
  /** Standard output, or `config.stdout`. `streamFor` gives it as a stream. */
  get stdout(): Output {
    return placeOf(this).invocation.stdout;
  }
  /** Standard error, or `config.stderr`. */
  get stderr(): Output {
    return placeOf(this).invocation.host.stderr;
  }
  /** The environment, or `config.env`. */
  get env(): Environment {
    return placeOf(this).invocation.host.env;
  }
  /** The working directory, or `config.cwd`. */
  get cwd(): string {
    return placeOf(this).invocation.host.cwd;
  }
  /**
   * Under `runCli`, aborted by Ctrl-C, SIGTERM, SIGHUP or an output that takes no more. The command then has five
   * seconds to end. A command that never reads `signal` is ended at once.
   *
   * @example
   * await fetch(url, { signal: this.signal });
   */
  get signal(): AbortSignal {
    return placeOf(this).invocation.host.signal;
  }

  /**
   * The values of the innermost command on the chosen path that is a `type`. Throws if there is none.
   *
   * @example
   * if (this.argsOf(App).verbose) this.stderr.write('Starting\n');
   */
  argsOf<C extends CommandClass>(type: C): Args<C> {
    return placeOf(this).invocation.argsOf(type) as Args<C>;
  }

  /**
   * Where a value came from.
   *
   * @example
   * this.sourceOf(App, 'port').kind; // 'argv', 'env', 'config', 'initial' or 'default'
   */
  sourceOf<C extends CommandClass>(type: C, field: keyof Args<C> & string): Source {
    return placeOf(this).invocation.sourceOf(type, field);
  }

  /**
   * Does the work. It is called on the innermost command of the chosen path that has one.
   *
   * @example
   * run({ all }: Args<typeof Status>) {
   *   return all ? 3 : 0; // the exit code
   * }
   */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- editors copy the name into an override
  run(args: never): Awaitable<Outcome> {}

  /**
   * Wraps `run`, for set-up and clean-up. It is called on every command of the chosen path, root first.
   *
   * @example
   * async around(args: Args<typeof App>, next: () => Promise<Outcome>) {
   *   await db.open();
   *   try {
   *     return await next();
   *   } finally {
   *     await db.close();
   *   }
   * }
   */
  around(args: never, next: () => Promise<Outcome>): Awaitable<Outcome> {
    return next();
  }

  /**
   * Answers `--help`. Return `Result.success` to let the reading go on.
   *
   * @example
   * onHelp(help: Help) {
   *   help.epilog = 'Report faults to the platform team.';
   *   return super.onHelp(help);
   * }
   */
  onHelp(help: Help): Awaitable<Outcome> {
    this.stdout.write(help.render());
    return Result.forceExit(0);
  }

  /**
   * Answers `--version`. Overriding this method adds that option. `version` is `''` where no `meta` sets one.
   *
   * @example
   * onVersion(version: string) {
   *   return super.onVersion(`ship ${version} (Node ${process.version})`);
   * }
   */
  onVersion(version: string): Awaitable<Outcome> {
    this.stdout.write(`${version}\n`);
    return Result.forceExit(0);
  }

  /**
   * Reports a throw or a rejection that left `run` and every `around`. Returning nothing still fails.
   *
   * @example
   * onError(error: unknown) {
   *   return super.onError(error instanceof HttpError ? new CliError(error.message) : error);
   * }
   */
  onError(error: unknown): Awaitable<Outcome> {
    return placeOf(this).invocation.reportFailure(error);
  }
}
