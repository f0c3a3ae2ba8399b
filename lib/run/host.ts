import type { Config, Environment, Input, Output } from '../declare/config.js';

/**
 * The process as one run sees it: what `config` gives, else the real thing. All are getters, because reading
 * `process.stdout` opens the stream, which costs more than a whole parse.
 */
export class Host {
  readonly config: Config;

  constructor(config: Config) {
    this.config = config;
  }

  get stdin(): Input {
    return this.config.stdin ?? process.stdin;
  }
  get stdout(): Output {
    return this.config.stdout ?? process.stdout;
  }
  get stderr(): Output {
    return this.config.stderr ?? process.stderr;
  }
  get env(): Environment {
    return this.config.env ?? process.env;
  }
  get cwd(): string {
    return this.config.cwd ?? process.cwd();
  }
  get platform(): string {
    return process.platform;
  }
  /** The name that the script was started by. */
  get scriptName(): string {
    return process.argv[1]?.split(/[\\/]/).at(-1) || 'program';
  }
}
