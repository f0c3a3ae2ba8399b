import type { Slot } from '../core/parse/frame.js';
import type { Reading } from '../core/parse/reading.js';
import { isImpliable } from '../core/parse/requirements.js';
import type { Waiting } from '../core/parse/suspend.js';
import { readEnvironment } from '../core/sources/environment.js';
import { lookAhead } from '../core/sources/look-ahead.js';
import { readInitial } from '../core/sources/initial.js';
import type { Feature, RunView, Stage } from '../features/feature.js';

export interface FeatureRow {
  /** The stages at which a run asks whether it needs the feature. */
  readonly stages: readonly Stage[];
  isNeeded(run: Pick<RunView, 'parser' | 'config' | 'host'>): unknown;
  load(run: RunView): Feature | Promise<Feature>;
}

const ENVIRONMENT: FeatureRow = {
  stages: ['fillGaps'],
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
    isNeeded: ({ parser }) => parser.scope.wantedWith('configFile').length,
    load: async (run) => (await import('../features/config/index.js')).configFiles(run),
  },
  {
    stages: ['fillGaps'],
    isNeeded: ({ config }) => config.initial,
    load: (run) => source(run, (reading) => readInitial(reading, run.config.initial)),
  },
  {
    stages: ['beforeStep', 'settle'],
    isNeeded: mayWantJson,
    load: async (run) => new (await import('../features/json/index.js')).JsonOutput(run),
  },
  {
    stages: ['settle'],
    isNeeded: ({ parser, host }) => parser.scope.wantedWith('prompt').some(({ last }) => !last) && host.hasPerson,
    load: async (run) => (await import('../features/prompts/index.js')).prompts(run),
  },
];

/** One of the core's own sources, which has no state and nothing to load. */
function source({ parser }: RunView, queue: (reading: Reading) => void): Feature {
  return {
    fillGaps(): Waiting {
      queue(parser);
      return parser.binder.drainAll();
    },
  };
}

/** Whether a JSON flag is on, or could turn out to be after the author's code has printed. */
function mayWantJson({ parser, config, host }: Pick<RunView, 'parser' | 'config' | 'host'>): boolean {
  if (!parser.mayHave('setsJson')) return false;
  const ahead = lookAhead(parser);
  const isLowerSource = (row: FeatureRow): unknown =>
    row !== ENVIRONMENT && row.stages.includes('fillGaps') && row.isNeeded({ parser: ahead, config, host });
  const isOpen = (slot: Slot): unknown =>
    slot.argument.spec.default || isImpliable(slot, ahead.scope) || (!parser.isDone && FEATURES.some(isLowerSource));
  const cannotWait = parser.isDone || parser.scanner.isAtEffect || ahead.scope.has('hasAuthorsCode');
  return ahead.scope
    .slotsWith('setsJson')
    .some((slot) => (slot.last ? slot.value : slot.implied?.value || (cannotWait && isOpen(slot))));
}
