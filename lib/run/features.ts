import type { Source } from '../core/declare/source.js';
import type { Reading } from '../core/parse/reading.js';
import { isSet } from '../core/parse/requirements.js';
import type { Waiting } from '../core/parse/suspend.js';
import { readEnvironment } from '../core/sources/environment.js';
import { readInitial } from '../core/sources/initial.js';
import type { Feature, RunView, Stage } from '../features/feature.js';
import { mayWantJson } from './may-want-json.js';

export interface FeatureRow {
  /** The stages at which a run asks whether it needs the feature. */
  readonly stages: readonly Stage[];
  /** The kind of source that the feature is, if it fills gaps. */
  readonly source?: Source['kind'];
  isNeeded(run: Pick<RunView, 'parser' | 'config' | 'host'>): unknown;
  load(run: RunView): Feature | Promise<Feature>;
}

const ENVIRONMENT: FeatureRow = {
  stages: ['fillGaps'],
  source: 'env',
  isNeeded: ({ parser }) => parser.scope.has('env'),
  load: (run) => source(run, readEnvironment),
};

/** Every feature of a run. Each stage calls them in this order, which is thus the order of the sources. */
export const FEATURES: readonly FeatureRow[] = [
  {
    stages: ['serve'],
    isNeeded: ({ host }) => host.env.ARGCLASS_COMPLETION,
    load: async (run) => (await import('../features/completion/index.js')).completion(run),
  },
  {
    stages: ['expand'],
    isNeeded: ({ parser }) => parser.scope.syntax.responseFiles && parser.words.some((word) => word.startsWith('@')),
    load: async (run) => (await import('../features/response-files/index.js')).responseFiles(run),
  },
  ENVIRONMENT,
  {
    stages: ['fillGaps'],
    source: 'config',
    isNeeded: ({ parser: { scope } }) =>
      scope.configuredWith('configFile').length || scope.configuredWith('setsProfile').length,
    load: async (run) => (await import('../features/config/index.js')).configFiles(run, sourceOrder()),
  },
  {
    stages: ['fillGaps'],
    source: 'initial',
    isNeeded: ({ config }) => config.initial,
    load: (run) => source(run, (reading) => readInitial(reading, run.config.initial)),
  },
  {
    stages: ['beforeStep', 'settle'],
    isNeeded: ({ parser, config, host }) =>
      parser.mayHave('setsJson') &&
      mayWantJson(parser, (ahead) =>
        FEATURES.some((row) => isLowerSource(row) && row.isNeeded({ parser: ahead, config, host })),
      ),
    load: async (run) => (await import('../features/json/index.js')).jsonOutput(run),
  },
  {
    stages: ['settle'],
    isNeeded: ({ parser, host }) => parser.scope.wantedWith('prompt').some((slot) => !isSet(slot)) && host.hasPerson,
    load: async (run) => (await import('../features/prompts/index.js')).prompts(run),
  },
];

/** The stored sources, highest first. */
export function sourceOrder(): Source['kind'][] {
  return FEATURES.flatMap((row) => row.source ?? []);
}

/** One of the core's own sources, which has no state and nothing to load. */
function source({ parser }: RunView, queue: (reading: Reading) => void): Feature {
  return {
    fillGaps(): Waiting {
      queue(parser);
      return parser.binder.drainAll();
    },
  };
}

/** Whether a row is of a source below the environment. */
function isLowerSource(row: FeatureRow): boolean {
  return row !== ENVIRONMENT && row.stages.includes('fillGaps');
}
