import type { Program } from '../core/declare/args.js';
import { placeOf, type Command, type CommandClass, type Invocation } from '../core/declare/command.js';
import type { Config, Output } from '../core/declare/config.js';
import type { Result } from '../core/declare/result.js';
import { modelOf } from '../core/model/command-model.js';
import { syntaxOf, type Syntax } from '../core/model/syntax.js';
import type { Occurrence } from '../core/parse/frame.js';
import { givenArguments, stoppingFlagOf } from '../core/parse/given-arguments.js';
import { Parser } from '../core/parse/parser.js';
import type { Waiting } from '../core/parse/suspend.js';
import { depthOf } from '../core/parse/values.js';
import { colorChoiceOf } from '../core/sources/color-choice.js';
import type { DryRun, PrintedData, RunView } from '../features/feature.js';
import type { Presenter } from '../features/presenter.js';
import type { FileBudget } from '../host/files/budget.js';
import type { Host } from '../host/host.js';
import type { ToText } from '../print/data/item.js';
import { carryOut } from './effects.js';
import { Instances } from './instances.js';
import type { ItemStream } from './item-stream.js';
import { LookUps, type RunningCommand } from './look-ups.js';
import { Seam } from './seam.js';
import { TextPresenter } from './text-presenter.js';

/** The parts of one run, which stages.ts sets to work. Commands see it as an `Invocation`, and features as a view. */
export class Run extends LookUps implements Invocation, RunView {
  declare readonly host: Host;
  declare readonly config: Config;
  declare readonly parser: Parser;
  declare readonly instances: Instances;
  readonly features: Seam = new Seam(this);
  presenter: Presenter = new TextPresenter(this);
  readonly budget: FileBudget = { bytesRead: 0 };
  printed: PrintedData | undefined;
  /** Set by the first `emit`. Whoever awaits it comes after all the emits so far. */
  items: Promise<ItemStream> | undefined;
  hasData = false;
  isBrokenOff = false;
  /** While `onHelp` is called, the stream that the help is for. */
  helpOutput: Output | undefined;
  readonly #program: Program;
  #settings: (Config & Syntax) | undefined;

  constructor(host: Host, program: Program, argv: readonly string[], config: Config, hasEffects = true) {
    super();
    // Set only where the `argclass` command loads a module, which must not get to run its program.
    (globalThis as Record<symbol, (() => void) | undefined>)[Symbol.for('argclass.beforeParse')]?.();
    const model = modelOf(program, syntaxOf(config));
    if (!Array.isArray(argv) || argv.some((word) => typeof word !== 'string')) {
      throw new TypeError('argv must be an array of strings');
    }
    this.host = host;
    this.config = config;
    this.#program = program;
    const effect = (occurrence: Occurrence): Waiting => carryOut(this, occurrence);
    // A copy, since the caller may change `argv` while the run waits.
    this.parser = new Parser(model, argv.slice(), host, hasEffects ? effect : undefined);
    this.instances = new Instances(this.parser, this);
  }

  get stdout(): Output {
    return this.helpOutput ?? this.presenter.stdout;
  }

  get programName(): string {
    return this.parser.scope.innermost.path[0]?.model.meta.name ?? this.host.scriptName;
  }

  get colorChoice(): unknown {
    return colorChoiceOf(this.parser);
  }

  get promptsStoppedBy(): string | undefined {
    return stoppingFlagOf(this.parser.scope.innermost.path);
  }

  get errorExitCode(): number {
    return this.config.errorExitCode ?? 1;
  }

  /** The settings with the defaults of the syntax, as a callback gets them. */
  get settings(): Config & Syntax {
    return (this.#settings ??= { ...this.config, ...this.parser.scope.syntax });
  }

  get forcedExit(): number | undefined {
    return this.parser.binder.forcedExit;
  }

  breakOff(exitCode?: number): void {
    this.isBrokenOff = true;
    this.parser.binder.forcedExit = exitCode;
  }

  async dryRun(words: readonly string[], host: Host): Promise<DryRun> {
    const { parser, features } = new Run(host, this.#program, words, this.config, false);
    await features.enter('expand');
    return { parser, fillGaps: () => features.enter('fillGaps') };
  }

  running(type: CommandClass): RunningCommand {
    const depth = depthOf(this.parser, type);
    const [frame, args] = [this.parser.scope.innermost.path[depth], this.instances.args[depth]];
    if (!frame || !args) throw new Error('No command on the chosen path is of the class that was asked for');
    return { frame, args };
  }

  async call(caller: Command, type: CommandClass, values: Record<string, unknown>): Promise<number> {
    return (await import('./call.js')).callCommand(this, caller, type, values);
  }

  emit(item: unknown, toText: ToText | undefined): Promise<void> {
    this.items ??= import('./item-stream.js').then(({ ItemStream }) => ItemStream.open(this));
    const promise: Promise<void> = this.items.then((items) => items.emit(item, toText, promise));
    return promise;
  }

  refuseDataWithItems(): void {
    if (this.hasData && this.items)
      throw new TypeError('A command either calls emit() or returns Result.data(), not both');
  }

  summarize(): ReturnType<NonNullable<Invocation['summarize']>> {
    const { innermost } = this.parser.scope;
    return { path: innermost.path.flatMap(({ entry }) => entry?.name ?? []), given: givenArguments(innermost) };
  }

  reportFailure(error: unknown): Promise<Result> {
    return this.presenter.failure(error);
  }
}

/** The run that a command belongs to. It is the root's invocation, since that of a command under `call()` is no run. */
export function runOf(command: Command): Run {
  return command.parent ? runOf(command.parent) : (placeOf(command).invocation as Run);
}
