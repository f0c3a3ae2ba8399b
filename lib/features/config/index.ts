import type { Source } from '../../core/declare/source.js';
import type { Feature, RunView } from '../feature.js';
import { ConfigReader } from './reader.js';

/** Fills gaps from the files of each `option.configFile()` on the path. `sourceOrder` has the highest source first. */
export function configFiles(run: RunView, sourceOrder: readonly Source['kind'][]): Feature {
  const { parser, config, budget } = run;
  let reader: ConfigReader | undefined;
  return {
    fillGaps() {
      reader = new ConfigReader(parser, budget, config.initial);
      return reader.read(parser.scope.configuredWith('configFile'), sourceOrder);
    },
    async settle() {
      if (reader?.warnings.length) await (await import('../../print/errors/report.js')).warnOf(run, reader.warnings);
    },
  };
}
