import { hasPrefix } from '../model/syntax.js';
import type { Slot } from './frame.js';
import { isNegativeNumber, optionAt } from './option-word.js';
import type { Reading } from './reading.js';
import { takesUnknown } from './requirements.js';
import type { Scanner } from './scanner.js';
import type { Choice } from './scope.js';

/**
 * In `app completion bash`, the first word could be the value of a positional that `app` requires. It names the
 * subcommand instead if that needs none of its parents' values, and the next word would otherwise be an error. This
 * gives the subcommand for which the second condition holds, as the first may take loading it.
 */
export function standaloneCommandNamedBy(scanner: Scanner, reading: Reading, positional: Slot): Choice | undefined {
  const { scope, words } = reading;
  const { frame, argument } = positional;
  const { index } = scanner;
  const entry = frame.model.subcommands && !scanner.namesEnded && scope.subcommandOf(frame, words[index] as string);
  const next = words[index + 1];
  if (!entry || next === undefined || frame.model.subcommands.default) return undefined;

  const isLastPositional = argument === frame.positionals.at(-1)?.argument && argument.max === 1;
  const isNextTaken = hasPrefix(next, scope.syntax)
    ? scanner.endsNames(next) || isNegativeNumber(next) || optionAt(reading, index + 1)
    : !isLastPositional || next === 'help';
  if (isNextTaken || reading.allowsUnknown || takesUnknown(frame) || scope.has('takesRest')) return undefined;
  return words.slice(index + 1).some((later) => scope.subcommandOf(frame, later)) ? undefined : { frame, entry };
}
