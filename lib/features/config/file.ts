import { basename } from 'node:path';
import { phrase, type Phrase } from '../../messages/phrase.js';
import { defaultOf } from '../../core/model/defaults.js';
import { throwMistake } from '../../core/model/mistakes.js';
import type { Slot } from '../../core/parse/frame.js';
import type { Reading } from '../../core/parse/reading.js';
import { wordIndexOf } from '../../core/parse/word-index.js';
import { quote } from '../../text/escape.js';
import type { FileBudget } from '../../host/files/budget.js';
import { loadSettings, PACKAGE, STDIN } from './formats.js';
import { supplyConfig } from './keys.js';
import { checkOwner, search } from './search.js';
import { FileRefusal } from '../../host/files/refusal.js';
import { pathOf, withHome } from '../../host/files/paths.js';
import { supply } from '../../core/sources/supply.js';

/** A file that could be the one to read. */
interface Candidate {
  readonly name: string;
  /** `default` also stands for `initial`. */
  readonly by: 'user' | 'search' | 'default';
}

/** Reads the file of a `configFile()` option, queues its values and sets the option to its path. Gives the warnings. */
export async function readConfigFile(reading: Reading, slot: Slot, budget: FileBudget): Promise<Phrase[]> {
  const { last, argument } = slot;
  const settings = argument.spec.configFile ?? {};
  const candidates = candidatesFor(slot, slot.value, reading);
  slot.value = undefined;

  for await (const { name, by } of candidates) {
    const file = name === STDIN ? '<stdin>' : name;
    try {
      if (!name) throw new FileRefusal(phrase('fileNameEmpty'));
      if (by === 'search') await checkOwner(name);
      const path = name === STDIN ? name : pathOf(name, reading.surroundings.cwd);
      const warnings = supplyConfig(reading, slot, file, await loadSettings(path, settings, reading, budget));
      // Only an occurrence meets a requirement.
      if (argument.required) supply(reading, slot, { kind: 'default' }, [{ values: [name] }]);
      slot.value = name;
      return warnings;
    } catch (error) {
      if (!(error instanceof FileRefusal)) throw error;
      if (error.isMissing && by !== 'user') continue;
      const variable = last?.source?.kind === 'env' ? last.source.name : undefined;
      reading.report({
        code: 'config-file',
        message: phrase('cannotReadConfigFile', { file: quote(file), variable, reason: error.reason }),
        hint: error.hint,
        index: last && !last.source ? wordIndexOf(last, 0) : undefined,
      });
      break;
    }
  }
  return [];
}

async function* candidatesFor({ last, argument }: Slot, given: unknown, reading: Reading): AsyncIterable<Candidate> {
  const { spec, owner, field } = argument;
  const { surroundings } = reading;
  const { find = [], key } = spec.configFile ?? {};
  if (key === undefined && find.some((name) => basename(name) === PACKAGE)) {
    throwMistake(owner, field, `configFile() finds ${PACKAGE}, so it needs the "key" that holds the settings there`);
  }

  if (typeof given === 'string' && last && !last.refused) {
    const isInitial = last.source?.kind === 'initial';
    yield { name: await withHome(given, surroundings.env), by: isInitial ? 'default' : 'user' };
  }
  if (last) return;
  if (find.length) for await (const name of search(find, surroundings)) yield { name, by: 'search' };
  const fallback = defaultOf(spec, true);
  if (typeof fallback === 'string') yield { name: await withHome(fallback, surroundings.env), by: 'default' };
}
