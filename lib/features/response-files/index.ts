import { TOO_FULL, valuesLeft } from '../../host/files/budget.js';
import { phrase } from '../../messages/phrase.js';
import { quote } from '../../text/escape.js';
import type { Feature, RunView } from '../feature.js';
import { expandResponseFiles } from './expand.js';

/** Puts the lines of a file in the place of each `@file`. */
export function responseFiles({ parser, host, budget }: RunView): Feature {
  return {
    async expand() {
      const { words, problems, ...origins } = await expandResponseFiles(parser, host, budget);
      parser.words = words;
      parser.origins = {
        ...origins,
        room: valuesLeft(budget),
        overflowAt: (index) => ({
          code: 'response-file',
          message: phrase('cannotReadResponseFile', { file: quote(origins.files[index] ?? ''), reason: TOO_FULL }),
          argvIndex: origins.argvIndexes[index],
        }),
      };
      for (const problem of problems) parser.report(problem);
    },
    fillGaps() {
      // Response and config files share one limit on values, so the pieces of split words count too.
      budget.valuesRead = (budget.valuesRead ?? 0) + parser.scanner.splitBudget.used;
      return undefined;
    },
  };
}
