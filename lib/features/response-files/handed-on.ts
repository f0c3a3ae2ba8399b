import { Command } from '../../core/declare/command.js';
import { Parser } from '../../core/parse/parser.js';
import type { Reading } from '../../core/parse/reading.js';

/**
 * Gives a function that says whether the word after the growing list `words` goes to a `rest({ everything: true })`.
 * It asks a scanner of its own, which goes on from where it last stopped.
 */
export function handsOnAfter(words: readonly string[], reading: Reading): () => Promise<boolean> {
  const { scanner, scope } = new Parser(reading.scope.innermost.model, words, reading.surroundings);
  return async () => {
    try {
      while (scanner.hasWords && !scanner.rest && scope.innermost.model.subcommands) {
        await scanner.scan();
        // A callback may prepare what a lazy command needs, so none is loaded before the callback has run.
        if (scanner.isAtEffect) scope.preloaded = { get: () => Command };
      }
    } catch {
      // The real reading meets the same fault, and reports it.
      scanner.index = Infinity;
    }
    return !!scanner.rest?.argument.spec.takesEverything && scanner.namesEnded;
  };
}
