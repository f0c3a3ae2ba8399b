import { comparable, hasPrefix } from '../model/syntax.js';
import type { Frame } from './frame.js';
import { readOptionWord } from './option-word.js';
import type { Reading } from './reading.js';
import type { Scope } from './scope.js';

/**
 * For `optionsBeforeCommand`: chooses a subcommand that is named later on the line, if all the words from `start` to its
 * name are options that it would accept. `named` are the positions of such names, to which this adds.
 */
export async function chooseAhead({ words, scope }: Reading, start: number, named: number[]): Promise<void> {
  const frame = scope.innermost;
  const tried = new Set<unknown>();
  for (let at = start; at < words.length && (!words[at] || words[at] !== scope.syntax.endOfNamedArgs); at++) {
    const entry = frame.vocabulary.subcommands.get(comparable(words[at] as string, scope.syntax));
    if (!entry || at <= (named.at(-1) ?? -1) || tried.has(entry)) continue;
    tried.add(entry);
    const child = scope.childOf(frame, entry) ?? (await scope.load({ frame, entry }));
    const end = endOfOptions(words, start, named, scope, child);
    if (frame.vocabulary.subcommands.get(comparable(words[end] ?? '', scope.syntax)) !== entry) continue;
    scope.choose(child);
    named.push(end);
    return;
  }
}

/** The position of the first word that is neither an option nor its value, were `child` chosen. */
function endOfOptions(words: readonly string[], start: number, named: number[], scope: Scope, child: Frame): number {
  const frame = scope.innermost;
  scope.innermost = child;
  let [at, needed, room] = [start, 0, 0];
  for (; at < words.length; at++) {
    const word = words[at] as string;
    const isNamed = hasPrefix(word, scope.syntax);
    const last = isNamed ? readOptionWord(word, at, scope)?.occurrences.at(-1) : undefined;
    if (last) {
      const { min, max, variadic, spec } = last.slot.argument;
      const takesMore = last.form === 'words' && spec.follows !== 'none';
      needed = takesMore ? min - last.inlineCount : 0;
      room = !takesMore || last.inlineCount ? needed : variadic ? max : Math.min(max, Math.max(min, 1));
    } else if (needed > 0 || (room > 0 && !frame.vocabulary.subcommands.has(comparable(word, scope.syntax)))) {
      [needed, room] = [needed - 1, room - 1];
    } else if (isNamed && child.model.subcommands) {
      // It may be the option of a command further down, with a value.
      room = 1;
    } else if (!named.includes(at)) {
      break;
    }
  }
  scope.innermost = frame;
  return at;
}
