import { CliError } from '../../core/declare/cli-error.js';
import type { Command } from '../../core/declare/command.js';
import type { Frame, Slot } from '../../core/parse/frame.js';
import { Parser } from '../../core/parse/parser.js';
import type { Problem } from '../../core/parse/problem.js';
import { scratchReading } from '../../core/parse/reading.js';
import { readEnvironment } from '../../core/sources/environment.js';
import { readInitial } from '../../core/sources/initial.js';
import { supply } from '../../core/sources/supply.js';
import { ConfigReader } from '../../features/config/reader.js';
import { userFileOf } from '../../features/config/search.js';
import type { Messages } from '../../messages/english.js';
import { messagesFor } from '../../messages/load.js';
import { diagnose, type Diagnosis } from '../../print/errors/diagnose.js';
import { sourceOrder } from '../../run/features.js';
import { runOf, type Run } from '../../run/run.js';
import { ProgramKeys } from './keys.js';

/** A program's settings as one run sees them. Each reading has a parser of its own, so a wrong value stops nothing. */
export class StoredSettings {
  readonly keys: ProgramKeys;

  private constructor(
    readonly run: Run,
    readonly messages: Messages,
  ) {
    this.keys = new ProgramKeys(run.parser.scope);
  }

  static async of(command: Command): Promise<StoredSettings> {
    const run = runOf(command);
    return new StoredSettings(run, await messagesFor(run.config));
  }

  /** The path of the user's file. */
  get path(): string {
    const path = userFileOf(this.keys.option.argument.spec.configFile ?? {}, this.run.host);
    if (path) return path;
    throw new CliError(this.messages.noHome, { hint: this.messages.noHomeHint });
  }

  /** A parser that has read nothing, and whose path ends at a command. */
  parserFor(frame: Frame): Parser {
    const parser = new Parser((frame.path[0] as Frame).model, [], this.run.host);
    this.keys.enter(parser.scope, frame);
    return parser;
  }

  /** Reads the stored sources as a run of this command would, with the file and the profile that the line names. */
  async read(frame = this.keys.owner, profile?: string): Promise<ConfigReader> {
    const { parser: line, budget, config } = this.run;
    const parser = this.parserFor(frame);
    const [chooser] = parser.scope.slotsWith('setsProfile');
    if (chooser && profile !== undefined) supply(parser, chooser, { kind: 'call' }, [{ values: [profile] }]);
    for (const occurrence of line.occurrences) {
      const { argument, frame: outer } = occurrence.slot;
      const isWanted = argument.spec.configFile || (argument.spec.setsProfile && profile === undefined);
      const isStored = occurrence.source && sourceOrder().includes(occurrence.source.kind);
      const slot = isWanted && !isStored && slotIn(parser, outer, occurrence.slot);
      if (slot) parser.occurrences.push({ ...occurrence, slot, index: -1, source: { kind: 'call' } });
    }
    await parser.binder.drainAll();
    readEnvironment(parser);
    await parser.binder.drainAll();
    const reader = new ConfigReader(parser, { bytesRead: 0, pipes: (budget.pipes ??= new Map()) }, config.initial);
    await reader.read(
      parser.scope.slotsWith('configFile').filter(({ outer }) => !outer),
      sourceOrder(),
    );
    readInitial(parser, config.initial);
    await parser.binder.drainAll();
    return reader;
  }

  /** Problems in the usual words, without the secrets. */
  word(parser: Parser, problems: readonly Problem[] = parser.problems): readonly Diagnosis[] {
    const reading = {
      ...scratchReading(parser),
      occurrences: parser.occurrences,
      problems,
      problemCount: problems.length,
    };
    return diagnose(reading, this.run.programName, this.messages).diagnoses;
  }

  /** Throws the first of these problems, if there is one. */
  refuse(parser: Parser, problems: readonly Problem[] = parser.problems): void {
    const [first] = this.word(parser, problems.slice(0, 1));
    if (!first) return;
    const { message, hints, code } = first;
    throw new CliError(message, {
      hint: hints.join('\n') || undefined,
      errorCode: code,
      exitCode: this.run.errorExitCode,
    });
  }
}

/** A parser's own slot for an argument that a command of another scope has. */
export function slotIn({ scope }: Parser, { path }: Frame, { argument }: Slot): Slot | undefined {
  return scope.innermost.path[path.length - 1]?.slots.find((slot) => slot.argument === argument);
}
