import type { CommandClass, Invocation } from '../core/declare/command.js';
import type { Config, Output } from '../core/declare/config.js';
import { includesClass } from '../core/model/hierarchy.js';
import { stoppingFlagOf } from '../core/parse/given-arguments.js';
import type { Parser } from '../core/parse/parser.js';
import { LookUps, type RunningCommand } from './look-ups.js';
import type { Run } from './run.js';

/** What a called command sees of the run. Its own values are found before those that its caller sees. */
export class CalledInvocation extends LookUps implements Invocation {
  readonly host: Run['host'];
  readonly config: Config;
  readonly parser: Parser;
  readonly colorChoice: unknown;
  readonly promptsStoppedBy: string | undefined;
  readonly #run: Run;
  readonly #caller: LookUps;
  readonly #called: RunningCommand;

  constructor(run: Run, caller: Invocation & LookUps, called: RunningCommand) {
    super();
    ({ host: this.host, config: this.config, parser: this.parser, colorChoice: this.colorChoice } = run);
    this.promptsStoppedBy = caller.promptsStoppedBy ?? stoppingFlagOf([called.frame]);
    this.#run = run;
    this.#caller = caller;
    this.#called = called;
  }

  get stdout(): Output {
    return this.#run.stdout;
  }
  get programName(): string {
    return this.#run.programName;
  }

  running(type: CommandClass): RunningCommand {
    return includesClass(this.#called.frame.model.type, type) ? this.#called : this.#caller.running(type);
  }

  readonly call: Run['call'] = (...parameters) => this.#run.call(...parameters);
  readonly emit: Run['emit'] = (item, toText) => this.#run.emit(item, toText);
  readonly summarize: Run['summarize'] = () => this.#run.summarize();
  readonly reportFailure: Run['reportFailure'] = (error) => this.#run.reportFailure(error);
}
