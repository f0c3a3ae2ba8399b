import { setTimeout } from 'node:timers/promises';
import { CliError } from 'argclass';
import { isCommander, type Commander } from '../import/commander.js';
import { convert } from '../import/convert.js';
import { printModule, printNotes } from '../import/print.js';
import { loadExport, type ExportSearch } from './module.js';
import { fail, succeed } from './reply.js';
import { commanderUse } from './stop-at-parse.js';
import { hideVariables, variablesRead } from './variables.js';

const PROGRAM: ExportSearch<Commander> = {
  noun: 'commander program',
  hint: 'Name the file that calls parse(), or one that exports the program: export default createProgram();',
  usualNames: ['default', 'program'],
  accepts: (value, isNamed): value is Commander => isCommander(value) && (isNamed || !Reflect.get(value, 'parent')),
};

/** How long a module that exports no program has to reach `parse()` after it has loaded. */
const WAIT_FOR_PARSE_MS = 2000;

interface Converted {
  readonly source: string;
  /** The lines for stderr. */
  readonly notes: readonly string[];
}

/** Converts the program that a module exports. If the module parses as it loads, the process replies and ends there. */
export async function convertProgram(module: string, givesPlaceholders: boolean): Promise<Converted> {
  hideVariables(givesPlaceholders);
  commanderUse.onParse = (program, method) => {
    try {
      const { source, notes } = converted(module, program);
      const stop = `Stopped the module at ${method}(). What it declares after that is missing.`;
      return succeed({ source, notes: [stop, ...notes] } satisfies Converted);
    } catch (error) {
      return fail(module, error);
    }
  };

  const program = await loadExport(module, PROGRAM).catch(async (error: Error) => {
    if (commanderUse.isLoaded && !error.cause) await setTimeout(WAIT_FOR_PARSE_MS);
    throw error;
  });
  return converted(module, program);
}

function converted(module: string, program: Commander): Converted {
  // Version 9 added this method.
  if (!('optsWithGlobals' in program))
    throw new CliError(`${module} uses a commander older than version 9`, { hint: 'Upgrade commander first.' });
  const classes = convert(program, variablesRead());
  return { source: printModule(classes), notes: printNotes(classes) };
}
