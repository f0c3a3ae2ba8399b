import { brand } from './brand.js';
import type { Config, SyntaxConfig } from './config.js';

/** What `settings()` returns. */
export interface Settings {
  /** The settings as given. */
  readonly config: Config;
}

export class SettingsDescriptor implements Settings {
  constructor(readonly config: Config) {
    Object.freeze(this);
  }

  static {
    brand(this, 'settings');
  }
}

/**
 * Gives a program its settings on the root class, where every entry point and tool finds them. A subclass's settings
 * are merged over its base's, and those passed in a call win, key by key. On a subcommand they have no effect.
 *
 * @example
 * static settings = settings({ ...presets.gnu, envPrefix: 'SHIP' });
 */
export function settings(config: Config): Settings {
  return new SettingsDescriptor(Object.freeze({ ...config }));
}

const gnu = { bundling: true, variadicNamedArgument: false, valueSep: '' };
const yargs = {
  bundling: true,
  preferBundles: true,
  flagValues: true,
  nameStyle: 'both',
  optionsBeforeCommand: true,
  valueSep: '',
} as const;

/**
 * Settings that read a command line as another parser does. `gnu` suits most new programs: `-vv` is `-v -v`, a list
 * option takes one word each time, and a comma cuts nothing.
 *
 * @example
 * static settings = settings(presets.gnu);
 */
export const presets: Readonly<Record<'gnu' | 'commander' | 'yargs' | 'cac', SyntaxConfig>> = Object.freeze({
  gnu: Object.freeze(gnu),
  commander: Object.freeze({ ...gnu }),
  yargs: Object.freeze(yargs),
  cac: Object.freeze({ ...yargs, variadicNamedArgument: false }),
});
