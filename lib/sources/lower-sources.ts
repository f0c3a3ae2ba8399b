import type { Slot } from '../parse/frame.js';
import type { Parser } from '../parse/parser.js';
import { readInitial } from './initial.js';
import type { FileBudget } from './text-file.js';

/** Binds the sources below the environment: config files, the innermost command's first, and then `initial`. */
export async function readLowerSources(parser: Parser, initial: object | undefined, budget: FileBudget): Promise<void> {
  const bind = async (): Promise<void> => {
    for (let waiting; (waiting = parser.binder.drain());) await waiting;
  };
  const isFile = (slot: Slot): boolean => !!slot.argument.spec.configFile;

  await bind();
  // `initial` may name the file to read, so that part of it comes first.
  readInitial(parser, initial ?? {}, isFile);
  await bind();
  const files = new Set(parser.scope.innermost.path.flatMap(({ slots }) => slots.filter(isFile)));
  for (const slot of [...files].reverse()) {
    const { readConfigFile } = await import('./config-file.js');
    slot.value = await readConfigFile(parser, slot, parser.surroundings.cwd, budget);
    await bind();
  }
  readInitial(parser, initial ?? {}, (slot) => !isFile(slot));
  await bind();
}
