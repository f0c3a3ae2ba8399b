import type { Slot } from '../../core/parse/frame.js';
import { readInitial } from '../../core/sources/initial.js';
import type { Phrase } from '../../messages/phrase.js';
import type { Feature, RunView } from '../feature.js';
import { readConfigFile } from './file.js';

/** Config files rank as the sources that name them do. One that is found or is a default comes last. */
const RANKS = ['default', 'initial', 'env'];

/** Fills gaps from the file of each `option.configFile()` on the path. */
export function configFiles(run: RunView): Feature {
  const { parser, config, budget } = run;
  const warnings: Phrase[] = [];
  return {
    async fillGaps() {
      const options = parser.scope.slotsWith('configFile');
      // `initial` may name the file to read, so that part of it comes first.
      readInitial(parser, config.initial, (slot) => options.includes(slot));
      await parser.binder.drainAll();
      // Within a rank, the innermost command's file is first.
      for (const slot of options.toReversed().sort((one, other) => rankOf(other) - rankOf(one))) {
        if (slot.last?.form === 'negated') continue;
        warnings.push(...(await readConfigFile(parser, slot, budget)));
        await parser.binder.drainAll();
      }
    },
    async settle() {
      if (warnings.length) await (await import('../../print/errors/report.js')).warnOf(run, warnings);
    },
  };
}

function rankOf({ last }: Slot): number {
  const rank = RANKS.indexOf(last ? (last.source?.kind ?? 'argv') : 'default');
  return rank < 0 ? RANKS.length : rank;
}
