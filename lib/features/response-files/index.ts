import type { Feature, RunView } from '../feature.js';
import { expandResponseFiles } from './expand.js';

/** Puts the lines of a file in the place of each `@file`. */
export function responseFiles({ parser, host, budget }: RunView): Feature {
  return {
    async expand() {
      const { words, problems, ...origins } = await expandResponseFiles(
        parser.words,
        parser.scope.syntax,
        host,
        budget,
      );
      parser.words = words;
      parser.origins = origins;
      for (const problem of problems) parser.report(problem);
    },
  };
}
