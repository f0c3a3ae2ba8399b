import type { Phrase } from '../../messages/phrase.js';
import type { Slot } from '../../core/parse/frame.js';
import type { Parser } from '../../core/parse/parser.js';
import type { FileBudget } from '../../host/files/budget.js';
import { readInitial } from '../../core/sources/initial.js';

/** Config files rank as the sources that name them do. One that is found or is a default comes last. */
const RANKS = ['default', 'initial', 'env'];

/** Binds the sources below the environment: config files, and then `initial`. Resolves to the warnings. */
export async function readLowerSources(
  parser: Parser,
  initial: object | undefined,
  budget: FileBudget,
): Promise<Phrase[]> {
  const isFile = (slot: Slot): boolean => !!slot.argument.spec.configFile;
  const warnings: Phrase[] = [];

  await parser.binder.drainAll();
  // `initial` may name the file to read, so that part of it comes first.
  readInitial(parser, initial ?? {}, isFile);
  await parser.binder.drainAll();
  const files = new Set(parser.scope.innermost.path.flatMap(({ slots }) => slots.filter(isFile)));
  // Within a rank, the innermost command's file is first.
  for (const slot of [...files].reverse().sort((one, other) => rankOf(other) - rankOf(one))) {
    if (slot.last?.form === 'negated') continue;
    const { readConfigFile } = await import('./file.js');
    warnings.push(...(await readConfigFile(parser, slot, budget)));
    await parser.binder.drainAll();
  }
  readInitial(parser, initial ?? {}, (slot) => !isFile(slot));
  await parser.binder.drainAll();
  return warnings;
}

function rankOf({ last }: Slot): number {
  const rank = RANKS.indexOf(last ? (last.source?.kind ?? 'argv') : 'default');
  return rank < 0 ? RANKS.length : rank;
}
