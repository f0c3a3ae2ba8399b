import type { Config, Environment, Input, Output } from '../core/declare/config.js';
import { commandName } from './command-name.js';
import type { Host } from './host.js';

export type HostSettings = Pick<Config, 'env' | 'cwd' | 'stdin' | 'stdout' | 'stderr' | 'signal'>;

/**
 * The real process, for all that the settings do not replace. This host changes nothing in the process.
 * It has getters, because reading `process.stdout` opens the stream, which costs more than a whole parse.
 */
export class ProcessHost implements Host {
  readonly #settings: HostSettings;
  #signal: AbortSignal | undefined;
  #scriptName: string | undefined;

  constructor(settings: HostSettings) {
    this.#settings = settings;
  }

  get stdin(): Input {
    return this.#settings.stdin ?? process.stdin;
  }
  get stdout(): Output {
    return this.#settings.stdout ?? process.stdout;
  }
  get stderr(): Output {
    return this.#settings.stderr ?? process.stderr;
  }
  get env(): Environment {
    return this.#settings.env ?? process.env;
  }
  get cwd(): string {
    return this.#settings.cwd ?? process.cwd();
  }
  get signal(): AbortSignal {
    return (this.#signal ??= this.#settings.signal ?? this.makeSignal());
  }
  get signalInUse(): AbortSignal | undefined {
    return this.#signal ?? this.#settings.signal;
  }
  get interruption(): number | undefined {
    return undefined;
  }
  get platform(): string {
    return process.platform;
  }
  get scriptName(): string {
    return (this.#scriptName ??= commandName());
  }
  get hasPerson(): boolean {
    const { env } = this;
    // A dumb terminal can show only plain lines. The streams come last, since reading them opens them.
    if (env.CI || (env.TERM === 'dumb' && !env.ACCESSIBLE) || !this.stderr.isTTY) return false;
    const { isTTY, setRawMode } = this.stdin as { isTTY?: boolean; setRawMode?: unknown };
    return !!isTTY && !!setRawMode;
  }

  isFile(output: Output): boolean {
    const { fd } = output as { fd?: unknown };
    try {
      return typeof fd === 'number' && process.getBuiltinModule('node:fs').fstatSync(fd).isFile();
    } catch {
      // A descriptor that `fstat` refuses is no ordinary file.
      return false;
    }
  }

  protected makeSignal(): AbortSignal {
    return new AbortController().signal;
  }
}
