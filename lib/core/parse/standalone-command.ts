import { hasPrefix } from '../model/syntax.js';
import type { Slot } from './frame.js';
import { isNegativeNumber, optionAt } from './option-word.js';
import type { Reading } from './reading.js';
import { takesUnknown } from './requirements.js';
import type { Scanner } from './scanner.js';
import type { Choice } from './scope.js';

/**
 * In `app login`, the word could be the value of a positional that `app` requires. It names the subcommand instead if
 * that lifts requirements, and no later word names another. `Completion`, and a lazy command that is not listed as
 * lifting them, get the word only where the next would otherwise be an error. The caller loads the command to be sure.
 */
export function standaloneCommandNamedBy(scanner: Scanner, reading: Reading, positional: Slot): Choice | undefined {
  const { scope, words } = reading;
  const { frame } = positional;
  const { index } = scanner;
  const entry = !scanner.namesEnded && scope.subcommandOf(frame, words[index] as string);
  if (!entry || !(entry.meta.liftsRequirements || isNextRefused(scanner, reading, positional))) return undefined;
  return words.slice(index + 1).some((later) => scope.subcommandOf(frame, later)) ? undefined : { frame, entry };
}

function isNextRefused(scanner: Scanner, reading: Reading, { frame, argument }: Slot): boolean {
  const { scope, words } = reading;
  const next = words[scanner.index + 1];
  if (next === undefined || frame.model.subcommands?.default) return false;
  const isLastPositional = argument === frame.positionals.at(-1)?.argument && argument.max === 1;
  const isNextTaken = hasPrefix(next, scope.syntax)
    ? scanner.endsNames(next) || isNegativeNumber(next) || optionAt(reading, scanner.index + 1)
    : !isLastPositional || next === 'help';
  return !(isNextTaken || reading.allowsUnknown || takesUnknown(frame) || scope.has('takesRest'));
}
