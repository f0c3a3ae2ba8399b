import type { Slot } from '../../core/parse/frame.js';
import { readInitial } from '../../core/sources/initial.js';
import type { Feature, RunView } from '../feature.js';
import { OptionFiles } from './file.js';

/** Config files rank as the sources that name them do. One that is found or is a default comes last. */
const RANKS = ['default', 'initial', 'env'];

/** Fills gaps from the files of each `option.configFile()` on the path. */
export function configFiles(run: RunView): Feature {
  const { parser, config, budget } = run;
  let all: OptionFiles[] = [];
  return {
    async fillGaps() {
      const options = parser.scope.wantedWith('configFile');
      // `initial` may name the file to read, so that part of it comes first.
      readInitial(parser, config.initial, (slot) => options.includes(slot));
      await parser.binder.drainAll();
      // Within a rank, the innermost command's file is first, and within a command that of the later field.
      all = options
        .filter(({ last }) => last?.form !== 'negated')
        .reverse()
        .sort((one, other) => rankOf(other) - rankOf(one))
        .map((slot) => new OptionFiles(parser, slot, budget));
      for (const files of all) {
        await files.readMain();
        await parser.binder.drainAll();
      }
      for (const files of all) {
        for (const candidates of files.layers()) {
          await files.readFirst(candidates, 'layer');
          await parser.binder.drainAll();
        }
      }
    },
    async settle() {
      const warnings = all.flatMap((files) => files.warnings);
      if (warnings.length) await (await import('../../print/errors/report.js')).warnOf(run, warnings);
    },
  };
}

function rankOf({ last }: Slot): number {
  const rank = RANKS.indexOf(last ? (last.source?.kind ?? 'argv') : 'default');
  return rank < 0 ? RANKS.length : rank;
}
