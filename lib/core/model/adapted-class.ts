import type { CommandClass } from '../declare/command.js';
import type { CommandModel } from './command-model.js';

/** The key of a static method by which a command of argclass's own gives up names that its parents have. */
export const ADAPT = Symbol.for('argclass.adapt');

/** The class that stands for a subcommand below these parents. For an author's command, that is its own. */
export function classBelow(parents: readonly { readonly model: CommandModel }[], type: CommandClass): CommandClass {
  return (type as { [ADAPT]?(above: typeof parents): CommandClass })[ADAPT]?.(parents) ?? type;
}
