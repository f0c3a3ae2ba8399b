import { CliError, Command, DefinitionError, type Program, type Settings } from 'argclass';
import { describeCli } from 'argclass/docs';
import type { Messages } from 'argclass/messages';
import { verify } from 'argclass/testing';
import type { Described } from '../program.js';
import { loadExport, type ExportSearch } from './module.js';

const PROGRAM: ExportSearch<Program> = {
  noun: 'command',
  hint: 'Export the root command: export class App extends Command { ... }',
  usualNames: ['default', 'App'],
  accepts: (value, isNamed): value is Program => isCommand(value) || (isNamed && isTable(value)),
};

/** Checks a program, and describes it. */
export async function describeProgram(module: string): Promise<Described> {
  const program = await loadChecked(module);
  return { description: await describeCli(program), messages: await messagesOf(program) };
}

/** The setting `messages` of a root class, or of the nearest base that has one. */
async function messagesOf(program: object | null): Promise<Partial<Messages> | undefined> {
  if (typeof program !== 'function') return undefined;
  const fields = Object.values(program) as (Partial<Settings> | undefined)[];
  const given = fields.findLast((field) => field?.config?.messages)?.config?.messages;
  if (!given) return messagesOf(Object.getPrototypeOf(program) as object | null);
  const loaded = typeof given === 'function' ? await given() : given;
  return 'default' in loaded ? loaded.default : loaded;
}

/** Loads a program with all its commands, and fails with every mistake in their declarations. */
export async function loadChecked(module: string): Promise<Program> {
  const program = await loadExport(module, PROGRAM);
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

/** Beside classes, a table may hold what `lazy()` and `Default()` make. `verify` judges such entries. */
function isTable(value: unknown): boolean {
  const entries = isPlain(value) ? Object.values(value) : [];
  const mayBeEntry = (entry: unknown): boolean =>
    typeof entry === 'object' ? !!entry && !isPlain(entry) && !Array.isArray(entry) : isCommand(entry);
  return entries.length > 0 && entries.every(mayBeEntry);
}
