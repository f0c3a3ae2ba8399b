import type { Program } from '../core/declare/args.js';
import type { Command, CommandClass, Invocation } from '../core/declare/command.js';
import type { Config, Output } from '../core/declare/config.js';
import type { Result } from '../core/declare/result.js';
import type { Source } from '../core/declare/source.js';
import type { Boxed } from '../core/declare/spec.js';
import type { Host } from '../host/host.js';
import { modelOf } from '../core/model/command-model.js';
import { syntaxOf, type Syntax } from '../core/model/syntax.js';
import type { Frame } from '../core/parse/frame.js';
import { Parser } from '../core/parse/parser.js';
import { depthOf } from '../core/parse/values.js';
import type { Answer } from '../features/prompts/question.js';
import type { Expansion } from '../features/response-files/index.js';
import { carryOut } from './effects.js';
import { Instances } from './instances.js';
import type { JsonOutput } from '../features/json/index.js';

/** The parts of one run. It is also what the commands' own getters ask. */
export class Run implements Invocation {
  readonly host: Host;
  readonly config: Config;
  readonly parser: Parser;
  readonly instances: Instances;
  /** Where each word came from, if response files were read. */
  expansion: Expansion | undefined;
  /** Where a command's `this.stdout` leads, if not to the host's. */
  diverted: Output | undefined;
  /** The value of a `Result.data()`, once it has been printed. */
  data: Boxed | undefined;
  /** Set while `option.jsonOutput()` is on, or may turn out to be. */
  json: JsonOutput | undefined;
  /** What the words that were still unread said of that flag, and the command that had been reached. */
  foresight: { readonly from: Frame; readonly isOn: boolean | undefined } | undefined;
  /** The settings with their defaults, once a callback has needed them. */
  settled: (Config & Syntax) | undefined;
  /** A test's answers to prompts, by field. */
  answers: Readonly<Record<string, Answer>> | undefined;

  constructor(host: Host, program: Program, argv: readonly string[], config: Config) {
    const model = modelOf(program, syntaxOf(config));
    if (!Array.isArray(argv) || argv.some((word) => typeof word !== 'string')) {
      throw new TypeError('argv must be an array of strings');
    }
    this.host = host;
    this.config = config;
    // A copy, since the caller may change `argv` while the run waits.
    this.parser = new Parser(model, argv.slice(), host, (occurrence) => carryOut(this, occurrence));
    this.instances = new Instances(this.parser, this);
  }

  get stdout(): Output {
    return this.diverted ?? this.host.stdout;
  }

  get helpStream(): 'stdout' | 'stderr' {
    return this.json?.isOn ? 'stderr' : 'stdout';
  }

  get programName(): string {
    return this.parser.scope.innermost.path[0]?.model.meta.name ?? this.host.scriptName;
  }

  get errorExitCode(): number {
    return this.config.errorExitCode ?? 1;
  }

  argsOf(type: CommandClass): Record<string, unknown> {
    const args = this.instances.args[depthOf(this.parser, type)];
    if (!args) throw new Error('No command on the chosen path is of the class that was asked for');
    return args;
  }

  sourceOf(type: CommandClass, field: string): Source {
    if (!Object.hasOwn(this.argsOf(type), field)) throw new Error(`The command has no argument "${field}"`);
    const frame = this.parser.scope.innermost.path[depthOf(this.parser, type)];
    const last = frame?.slots.find(({ argument }) => argument.field === field)?.last;
    if (!last) return { kind: 'default' };
    // A word from a response file has the position of that file's name.
    return (
      last.source ?? { kind: 'argv', name: last.name, index: this.expansion?.argvIndexes[last.index] ?? last.index }
    );
  }

  /** Calls code that may print, which must not reach a stdout that is kept for JSON. */
  within<T>(work: () => T): T {
    return this.json ? this.json.within(work) : work();
  }

  async call(caller: Command, type: CommandClass, values: Record<string, unknown>): Promise<number> {
    return (await import('./call.js')).callCommand(this, caller, type, values);
  }

  async reportFailure(error: unknown): Promise<Result> {
    this.json?.noteFailure(error);
    return (await import('../print/errors/report.js')).reportFailure(this, error);
  }
}
