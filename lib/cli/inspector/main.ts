// The child process in which the `argclass` command loads an author's module. It does one job, replies and ends.
import { readFileSync } from 'node:fs';
import { CliError } from 'argclass';
import { FORMATS } from '../formats.js';
import { describeProgram, loadChecked } from './argclass-program.js';
import { convertProgram } from './commander-program.js';
import { fail, succeed } from './reply.js';
import { stopAtParse } from './stop-at-parse.js';
import { warningsOf } from './warnings.js';

const JOBS = {
  check: async (module: string) => warningsOf(await loadChecked(module)),
  describe: async (module: string) => (await describeProgram(module)).description,
  render: async (module: string, format: keyof typeof FORMATS, old?: string) =>
    FORMATS[format](await describeProgram(module), old ?? undefined),
  convert: (module: string) => convertProgram(module, request.givesPlaceholders),
};

export type Jobs = typeof JOBS;

export interface InspectionRequest {
  readonly job: keyof Jobs;
  readonly parameters: readonly [module: string, ...others: unknown[]];
  /** For a second try, after the module has failed without its variables. See variables.ts. */
  readonly givesPlaceholders: boolean;
}

const request = JSON.parse(readFileSync(0, 'utf8')) as InspectionRequest;
const [module] = request.parameters;
const failWith = (error: unknown): never => fail(module, error);

stopAtParse(module);
process.on('uncaughtException', failWith).on('unhandledRejection', failWith);
process.on('beforeExit', () => failWith(new CliError(`${module} never finishes loading`)));

(Reflect.apply(JOBS[request.job], undefined, request.parameters) as Promise<unknown>).then(
  // The turn lets a parse or a rejection that stands behind a few awaits show itself.
  (value) => setImmediate(() => succeed(value)),
  failWith,
);
