import { CliError, Command, DefinitionError, positional, type Program } from 'argclass';
import { describeCli, type CliDescription } from 'argclass/docs';
import { verify } from 'argclass/testing';
import { inspecting } from './inspection.js';
import { loadExport, type Wanted } from './module.js';

/** The argument that names a program. A descriptor is immutable, so commands can share it. */
export const programModule = positional
  .string()
  .complete('file')
  .describe('The file that exports the program, or file#Name to choose an export');

const PROGRAM: Wanted<Program> = {
  noun: 'command',
  hint: 'Export the root command: export class App extends Command { ... }',
  usualNames: ['default', 'App'],
  accepts: (value, isNamed): value is Program => isCommand(value) || (isNamed && isTable(value)),
};

/** Loads a program with all its commands, and fails with every mistake in their declarations. */
export function checkProgram(module: string, cwd: string): Promise<Program> {
  return inspecting(module, () => loadChecked(module, cwd));
}

/** The same, and gives its interface. */
export function describeProgram(module: string, cwd: string): Promise<CliDescription> {
  return inspecting(module, async () => describeCli(await loadChecked(module, cwd)));
}

async function loadChecked(module: string, cwd: string): Promise<Program> {
  const program = await loadExport(module, cwd, PROGRAM);
  try {
    await verify(program);
    return program;
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    const hint = error.message.replace(/^/gm, '  ');
    throw new CliError(`The program in ${module} is not declared correctly`, { hint, cause: error });
  }
}

// `instanceof` knows the commands of every copy of argclass.
function isCommand(value: unknown): boolean {
  return typeof value === 'function' && value.prototype instanceof Command;
}

function isPlain(value: unknown): value is object {
  return !!value && Object.getPrototypeOf(value) === Object.prototype;
}

/** Beside classes, a table may hold what `lazy()` and `Default()` make. `verify` judges those. */
function isTable(value: unknown): boolean {
  const entries = isPlain(value) ? Object.values(value) : [];
  const mayBeEntry = (entry: unknown): boolean =>
    typeof entry === 'object' ? !!entry && !isPlain(entry) && !Array.isArray(entry) : isCommand(entry);
  return entries.length > 0 && entries.every(mayBeEntry);
}
