import type { Slot } from '../core/parse/frame.js';
import type { Reading } from '../core/parse/reading.js';
import { isImpliable } from '../core/parse/requirements.js';
import type { Waiting } from '../core/parse/suspend.js';
import { readEnvironment } from '../core/sources/environment.js';
import { foresee } from '../core/sources/foresight.js';
import { readInitial } from '../core/sources/initial.js';
import type { Feature, RunView, Stage } from '../features/feature.js';

export interface FeatureRow {
  /** The stages at which a run asks whether it needs the feature. */
  readonly stages: readonly Stage[];
  isNeeded(run: RunView): unknown;
  load(run: RunView): Feature | Promise<Feature>;
}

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
  {
    stages: ['fillGaps'],
    isNeeded: ({ parser }) => parser.scope.has('env'),
    load: (run) => source(run, readEnvironment),
  },
  {
    stages: ['fillGaps'],
    isNeeded: ({ parser }) => parser.scope.has('configFile'),
    load: async (run) => (await import('../features/config/index.js')).configFiles(run),
  },
  {
    stages: ['fillGaps'],
    isNeeded: ({ config }) => config.initial,
    load: (run) => source(run, (reading) => readInitial(reading, run.config.initial)),
  },
  {
    stages: ['foresee', 'settle'],
    isNeeded: mayWantJson,
    load: async (run) => new (await import('../features/json/index.js')).JsonOutput(run),
  },
  {
    stages: ['settle'],
    isNeeded: ({ parser, host }) => parser.scope.slotsWith('prompt').some(({ last }) => !last) && host.hasPerson,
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

/** Whether a JSON flag is on, or something could yet turn it on after an effect has printed. */
function mayWantJson({ parser, config }: RunView): boolean {
  const { isDone, scanner } = parser;
  const mayComeLater = scanner.isAtEffect && parser.scope.innermost.model.subcommands;
  if (!mayComeLater && !parser.scope.has('setsJson')) return false;

  const { scope } = foresee(parser);
  const hasMoreSources = !isDone && (config.initial || scope.has('configFile'));
  const mayTurnOn = (slot: Slot): unknown =>
    isImpliable(slot, scope) || ((isDone || scanner.isAtEffect) && (slot.argument.spec.default || hasMoreSources));
  return scope.slotsWith('setsJson').some((slot) => (slot.last ? slot.value : mayTurnOn(slot)));
}
