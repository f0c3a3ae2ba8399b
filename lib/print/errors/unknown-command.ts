import { booleanOf } from '../../core/declare/kinds.js';
import type { Frame } from '../../core/parse/frame.js';
import type { Reading } from '../../core/parse/reading.js';
import type { Scope } from '../../core/parse/scope.js';
import { visibleSubcommands } from '../../core/parse/visible-names.js';
import { closest } from '../../text/suggest.js';
import { namePartOf } from './name-part.js';

/** The innermost command that a word led to, or else the root. Those below it are `Default`s. */
export function lastNamed({ innermost }: Scope): Frame {
  return innermost.path.findLast(({ chosenByWord, parent }) => chosenByWord || !parent) as Frame;
}

/** The position of the first unknown word, if it stands where a subcommand's name was due. */
export function unknownCommandAt({ scope, words, unrecognizedAt: [index] }: Reading): number | undefined {
  const { model, parent, entry } = lastNamed(scope);
  const { syntax } = scope;
  const word = words[index ?? -1];
  if (index === undefined || !word || !model.subcommands || namePartOf(word, syntax).prefix) return undefined;
  // A word such as `true` was meant for a flag.
  if (booleanOf(word) !== undefined) return undefined;
  const end = syntax.endOfNamedArgs ? words.indexOf(syntax.endOfNamedArgs) : -1;
  const isNamedLater = words.some(
    (later, at) => at > index && entry && parent && scope.subcommandOf(parent, later) === entry,
  );
  return isNamedLater || (end >= 0 && end < index) ? undefined : index;
}

/** The position of the first unknown word, if it is a plain word between the names of a command and its subcommand. */
export function wordBeforeCommandAt({ scope, words, unrecognizedAt: [index = -1] }: Reading): number | undefined {
  const [before, word = '', after = ''] = [words[index - 1], words[index], words[index + 1]];
  const isBetween = ({ parent, entry }: Frame): unknown =>
    parent &&
    scope.subcommandOf(parent, after) === entry &&
    (parent.parent ? scope.subcommandOf(parent.parent, before ?? '') === parent.entry : before === undefined);
  return word && !namePartOf(word, scope.syntax).prefix && scope.innermost.path.some(isBetween) ? index : undefined;
}

/** Where a line may end without a subcommand, a word that is like none of them may just be one too many. */
export function isMeantAsCommand({ scope, words }: Reading, index: number): boolean {
  const frame = lastNamed(scope);
  return !!frame.model.subcommands?.required || closest(words[index] ?? '', commandNamesOf(frame)).length > 0;
}

export function commandNamesOf(frame: Frame): string[] {
  return visibleSubcommands(frame).flatMap(({ name, meta }) => [name, ...(meta.aliases ?? [])]);
}
