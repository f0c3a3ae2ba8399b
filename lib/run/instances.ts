import { instantiate, overrides, type Command, type Hook, type Invocation } from '../core/declare/command.js';
import { checkInstance } from '../core/model/command-model.js';
import { throwMistake } from '../core/model/mistakes.js';
import type { Reading } from '../core/parse/reading.js';
import { writeValues } from '../core/parse/values.js';

/** The commands of the chosen path and their values, root first. */
export class Instances {
  readonly commands: Command[] = [];
  readonly args: Record<string, unknown>[] = [];
  /** The value of `option.color()`. */
  isStyled = false;
  readonly #reading: Reading;
  readonly #invocation: Invocation;

  constructor(reading: Reading, invocation: Invocation) {
    this.#reading = reading;
    this.#invocation = invocation;
  }

  /** Brings them up to date with the reading. Each command is made once. */
  update(isComplete: boolean): void {
    const { commands, args } = this;
    const { path } = this.#reading.scope.innermost;
    for (const frame of path) {
      writeValues(this.#reading, frame, isComplete, this.isStyled, (args[frame.path.length - 1] ??= {}));
    }
    path.forEach(({ model, parent, entry }, depth) => {
      if (!commands[depth]) {
        const place = {
          invocation: this.#invocation,
          parent: parent && commands[depth - 1],
          name: entry?.name ?? '',
          args: args[depth] as Record<string, unknown>,
        };
        checkInstance(model.type, (commands[depth] = instantiate(model.type, place)), throwMistake);
      }
      const field = parent?.model.subcommands?.field;
      if (field !== undefined) (args[depth - 1] as Record<string, unknown>)[field] = commands[depth];
    });
  }

  /** The one rule for hooks: the innermost command that overrides it, else the innermost. */
  commandFor(hook: Hook): Command {
    return this.commands.findLast((command) => overrides(command, hook)) ?? (this.commands.at(-1) as Command);
  }
}
