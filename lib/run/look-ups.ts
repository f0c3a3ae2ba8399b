import type { CommandClass } from '../core/declare/command.js';
import type { Source } from '../core/declare/source.js';
import type { Frame } from '../core/parse/frame.js';
import type { Parser } from '../core/parse/parser.js';
import { presentValues } from '../core/parse/values.js';

/** A command that runs, with its values. */
export interface RunningCommand {
  readonly frame: Frame;
  readonly args: Record<string, unknown>;
  /** The values that `call()` has given it. */
  readonly given?: Record<string, unknown>;
}

/** Answers what commands ask about each other's values: in a run, and under `call()`. */
export abstract class LookUps {
  abstract readonly parser: Parser;

  /** The innermost running command that is a `type`. Throws if there is none. */
  abstract running(type: CommandClass): RunningCommand;

  argsOf(type: CommandClass): Record<string, unknown> {
    return this.running(type).args;
  }

  presentArgsOf(type: CommandClass): Record<string, unknown> {
    const { frame, args, given } = this.running(type);
    return { ...presentValues(frame, args), ...given };
  }

  sourceOf(type: CommandClass, field: string): Source {
    const { frame, args, given = {} } = this.running(type);
    if (!Object.hasOwn(args, field)) throw new Error(`The command has no argument "${field}"`);
    if (Object.hasOwn(given, field)) return { kind: 'call' };
    const last = frame.slots.find(({ argument }) => argument.field === field)?.last;
    if (!last) return { kind: 'default' };
    const index = this.parser.origins?.argvIndexes[last.index] ?? last.index;
    return last.source ?? { kind: 'argv', name: last.name, index };
  }
}
