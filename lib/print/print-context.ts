import type { Config } from '../core/declare/config.js';
import type { Parser } from '../core/parse/parser.js';
import type { Host } from '../host/host.js';

/** What printing knows of a run. */
export interface PrintContext {
  readonly host: Host;
  readonly config: Config;
  readonly parser: Parser;
  readonly programName: string;
  /** What `option.color()` was given, if anything. */
  readonly colorChoice: unknown;
}
