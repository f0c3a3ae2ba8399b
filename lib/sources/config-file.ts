import { resolve } from 'node:path';
import type { ConfigParser } from '../declare/descriptor-types.js';
import { defaultOf } from '../model/defaults.js';
import type { Slot } from '../parse/frame.js';
import { knownFrames } from '../parse/known-frames.js';
import type { Reading } from '../parse/reading.js';
import { wordIndexOf } from '../parse/word-index.js';
import { quote } from '../text/escape.js';
import { supplyConfig } from './config-keys.js';
import { entriesOf } from './config-values.js';
import { parseJsonc } from './jsonc.js';
import { FileRefusal, readText, type FileBudget } from './text-file.js';

/** Reads the file that a `configFile()` option names and queues its values. Resolves to the path, if it was read. */
export async function readConfigFile(
  reading: Reading,
  slot: Slot,
  cwd: string,
  budget: FileBudget,
): Promise<string | undefined> {
  const { last, argument } = slot;
  const file = last ? slot.value : defaultOf(argument.spec, true);
  if (typeof file !== 'string' || last?.refused) return undefined;

  try {
    if (!file) throw new FileRefusal('the name is empty');
    const path = resolve(cwd, file);
    const text = await readText(path, budget);
    const parse = argument.spec.configFile?.parse;
    const data = !text.trim() ? null : parse ? await parseWith(parse, text, path, reading) : parseJsonc(text);
    const entries = data === null || data === undefined ? [] : entriesOf(data);
    if (!entries) throw new FileRefusal('expected an object of settings');
    supplyConfig(reading, slot.frame, file, entries);
    return file;
  } catch (error) {
    if (!(error instanceof FileRefusal)) throw error;
    const source = last?.source;
    if (error.isMissing && (!last || source?.kind === 'initial')) return undefined;
    const namedBy = source?.kind === 'env' ? ` (named by ${source.name})` : '';
    reading.report({
      code: 'config-file',
      message: `Cannot read config file ${quote(file)}${namedBy}: ${error.message}`,
      hint: error.hint,
      index: last && !source ? wordIndexOf(last, 0) : undefined,
    });
    return undefined;
  }
}

async function parseWith(parse: ConfigParser, text: string, path: string, { scope }: Reading): Promise<unknown> {
  try {
    return await parse(text, path);
  } catch (error) {
    const message = String((error as Partial<Error> | undefined)?.message ?? error);
    // Parsers quote the text around a mistake, so with secrets about only the place is passed on.
    const hasSecrets = knownFrames(scope).some(({ slots }) => slots.some(({ argument }) => argument.spec.secret));
    const place = /line \d+(?:,? column \d+)?|\(\d+:\d+\)|position \d+/i.exec(message)?.[0];
    throw new FileRefusal(
      hasSecrets ? `syntax error${place ? ` at ${place}` : ''}` : (message.split('\n', 1)[0] ?? ''),
    );
  }
}
