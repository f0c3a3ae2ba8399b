import type { Spec } from '../../../core/declare/spec.js';
import { modelOf, type CommandModel } from '../../../core/model/command-model.js';
import { loadClass } from '../../../core/model/subcommand.js';
import { unicodePattern } from '../../../text/unicode-pattern.js';

/** The words that can stand in a pattern as they are. */
const PLAIN = unicodePattern('^[\\p{L}\\p{N}_.:=+/-]+$');

/**
 * The rules of tcsh's `complete`, where `ask` is the list that asks the program. That list cannot hold a blank, and it
 * cannot hand a word back to tcsh. So the script must know beforehand where only a path can stand.
 */
export async function tcshRules(root: CommandModel, ask: string): Promise<string[]> {
  const { shortNamePrefix, longNamePrefix, assignChar } = root.syntax;
  const listOf = (spec: Spec | undefined): string => {
    const completer =
      spec?.collection === 'map' || spec?.separator ? undefined : (spec?.completer ?? spec?.kind.completer);
    return completer === 'file' ? 'f' : completer === 'directory' ? 'd' : ask;
  };
  const positionalsOf = (model: CommandModel): Spec[] =>
    model.subcommands
      ? []
      : model.arguments.map(({ spec }) => spec).filter(({ role, followsEnd }) => role === 'positional' && !followsEnd);

  // What follows each name. A name that means different things in different commands is left to the program.
  const [afterOption, afterCommand] = [new Map<string, string>(), new Map<string, string>()];
  const note = (lists: Map<string, string>, word: string, list: string): void =>
    void lists.set(word, (lists.get(word) ?? list) === list ? list : ask);

  const models = new Set([root]);
  for (const { arguments: all, subcommands, syntax } of models) {
    for (const { shortNames, longNames, unlistedNames, spec, min, max } of all) {
      const words = [
        ...shortNames.map((name) => shortNamePrefix + name),
        ...[...longNames, ...unlistedNames].map((name) => longNamePrefix + name),
      ];
      const takesNext = min > 0 && max > 0 && spec.follows === 'any';
      for (const word of words) note(afterOption, word, takesNext ? listOf(spec) : '');
    }
    if (!subcommands) continue;
    for (const entry of subcommands.entries) {
      // A command that fails to load must not cost the others their completion.
      const model = await loadClass(subcommands, entry)
        .then((type) => modelOf(type, syntax))
        .catch(() => undefined);
      if (model) models.add(model);
      const list = listOf(model && positionalsOf(model)[0]);
      for (const word of [entry.name, ...(entry.meta.aliases ?? [])]) note(afterCommand, word, list);
    }
  }

  // In a program like `cat`, every word that is no option or value of one is a path.
  const [sole = ask, ...more] = new Set(positionalsOf(root).map(listOf));
  const hasOtherLists = root.arguments.some(
    ({ spec, max }) =>
      spec.role === 'option' &&
      max > 1 &&
      listOf(spec) === ask &&
      (spec.completer ?? spec.kind.completer ?? spec.kind.words),
  );
  const otherwise = more.length || hasOtherLists ? ask : sole;

  const rules = (type: string, lists: Map<string, string>, end = ''): string[] =>
    [...lists]
      .filter(([word, list]) => list && (list !== ask || otherwise !== ask) && PLAIN().test(word + end))
      .filter(([, list]) => !end || list !== ask)
      .map(([word, list]) => `${type}@${word}${end}@${list}@`);
  const prefixes = [...new Set([shortNamePrefix, longNamePrefix])].filter((prefix) => PLAIN().test(prefix));
  return [
    ...rules('n', afterOption),
    ...rules('c', afterOption, assignChar),
    ...prefixes.map((prefix) => `C@${prefix}*@${ask}@`),
    ...rules('n', afterCommand),
    // The program cannot complete a word with a space, `~` or `$`: it sees no quotes, and not all variables.
    'C@{~,$,* }*@f@',
    `p@*@${otherwise}@`,
  ];
}
