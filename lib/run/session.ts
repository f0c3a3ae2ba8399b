import { instantiate, type Command, type CommandClass, type Invocation } from '../declare/command.js';
import type { Output } from '../declare/config.js';
import type { Result } from '../declare/result.js';
import type { Source } from '../declare/source.js';
import { checkInstance, overrides, type Hook } from '../model/command-model.js';
import { throwMistake } from '../model/mistakes.js';
import type { Parser } from '../parse/parser.js';
import { depthOf, writeValues } from '../parse/values.js';
import type { Expansion } from '../sources/response-files.js';
import { Host } from './host.js';
import { INTERRUPTED } from './outcome.js';

/** One run: its reading of the command line, and the commands made from that. */
export class Session extends Host implements Invocation {
  /** Set as soon as the words are known. */
  parser!: Parser;
  /** Where each word came from, if response files were read. */
  expansion: Expansion | undefined;
  /** The commands of the chosen path and their values, root first. */
  readonly commands: Command[] = [];
  readonly args: Record<string, unknown>[] = [];
  /** The code of a forced exit. */
  forcedExit: number | undefined;
  /** Whether this is `runCli`'s, which guards the standard streams and answers Ctrl-C. */
  ownsProcess = false;
  /** Whether the process should end even if something holds the event loop. */
  isFinal = false;
  /** The value of `option.color()`. */
  isStdoutStyled = false;
  /** Lets `onHelp` print as it always does, wherever the help is meant to go. */
  stdoutOverride: Output | undefined;
  #controller: AbortController | undefined;

  override get stdout(): Output {
    return this.stdoutOverride ?? super.stdout;
  }

  get signal(): AbortSignal {
    if (this.config.signal) return this.config.signal;
    if (!this.#controller) {
      const controller = (this.#controller = new AbortController());
      if (this.ownsProcess) {
        // Only once, so that a second Ctrl-C ends the process as usual.
        process.once('SIGINT', () => {
          process.exitCode = INTERRUPTED;
          controller.abort();
        });
      }
    }
    return this.#controller.signal;
  }

  get programName(): string {
    return this.parser.scope.innermost.path[0]?.model.meta.name ?? this.scriptName;
  }

  get isInterrupted(): boolean {
    return !!this.#controller?.signal.aborted;
  }

  get errorExitCode(): number {
    return this.config.errorExitCode ?? 1;
  }

  /** Brings the commands and their values up to date with the reading. Each command is made once. */
  settle(isComplete: boolean): void {
    const { path } = this.parser.scope.innermost;
    path.forEach((frame, depth) => {
      writeValues(this.parser, frame, isComplete, this.isStdoutStyled, (this.args[depth] ??= {}));
    });
    path.forEach(({ model, parent, entry }, depth) => {
      if (!this.commands[depth]) {
        const args = this.args[depth] as Record<string, unknown>;
        const place = { invocation: this, parent: parent && this.commands[depth - 1], name: entry?.name ?? '', args };
        checkInstance(model.type, (this.commands[depth] = instantiate(model.type, place)), throwMistake);
      }
      const field = parent?.model.subcommands?.field;
      if (field !== undefined) (this.args[depth - 1] as Record<string, unknown>)[field] = this.commands[depth];
    });
  }

  /** The one rule for hooks: the innermost command that overrides it, else the innermost. */
  commandFor(hook: Hook): Command {
    return this.commands.findLast((command) => overrides(command, hook)) ?? (this.commands.at(-1) as Command);
  }

  argsOf(type: CommandClass): Record<string, unknown> {
    const args = this.args[depthOf(this.parser, type)];
    if (!args) throw new Error('No command on the chosen path is of the class that was asked for');
    return args;
  }

  sourceOf(type: CommandClass, field: string): Source {
    if (!Object.hasOwn(this.argsOf(type), field)) throw new Error(`The command has no argument "${field}"`);
    const frame = this.parser.scope.innermost.path[depthOf(this.parser, type)];
    const last = frame?.slots.find(({ argument }) => argument.field === field)?.last;
    if (!last) return { kind: 'default' };
    return last.source ?? { kind: 'argv', name: last.name, index: this.argvIndex(last.index) };
  }

  /** The position in `argv` of a word, or of the response file that it is from. */
  argvIndex(index: number): number {
    return this.expansion?.argvIndexes[index] ?? index;
  }

  async reportFailure(error: unknown): Promise<Result> {
    return (await import('./report.js')).reportFailure(this, error);
  }
}
