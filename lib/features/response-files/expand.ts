import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Surroundings } from '../../core/declare/config.js';
import type { WordedProblem } from '../../core/parse/problem.js';
import type { Origins, Reading } from '../../core/parse/reading.js';
import { isExhausted, spendBytes, spendValues, type FileBudget } from '../../host/files/budget.js';
import { inside, pathFrom, withHome } from '../../host/files/paths.js';
import { FileRefusal } from '../../host/files/refusal.js';
import { readText } from '../../host/files/text-file.js';
import { phrase } from '../../messages/phrase.js';
import { quote } from '../../text/escape.js';
import { handsOnAfter } from './handed-on.js';

const MOST_NESTED = 32;
const MOST_FILES = 10_000;

/** A command line with each `@file` replaced by the file's lines. */
interface Expansion extends Pick<Origins, 'argvIndexes' | 'files' | 'lines'> {
  readonly words: string[];
  readonly argvIndexes: number[];
  readonly files: (string | undefined)[];
  readonly lines: number[];
  readonly problems: WordedProblem[];
}

interface ResponseFile {
  /** The real path, which is equal under every name and link. */
  readonly identity: string;
  readonly text: string;
  readonly bytes: number;
}

/** A line of a response file that names another response file. */
interface Inclusion {
  readonly outer: string;
  readonly line: number;
}

/** A refusal whose reason is a whole message, which names the file. */
class RefusalWithFileName extends FileRefusal {}

export async function expandResponseFiles(
  reading: Reading,
  surroundings: Surroundings,
  budget: FileBudget,
): Promise<Expansion> {
  const expansion: Expansion = { words: [], argvIndexes: [], files: [], lines: [], problems: [] };
  const { env } = surroundings;
  const { syntax } = reading.scope;
  const isHandedOn = handsOnAfter(expansion.words, reading);
  const loaded = new Map<string, ResponseFile>();
  let namesEnded = false;
  let inclusions = 0;

  const isReference = (word: string): boolean => !namesEnded && word.length > 1 && word.startsWith('@');
  function keep(word: string, argvIndex: number, file: string | undefined, line: number): void {
    namesEnded ||= word !== '' && word === syntax.endOfNamedArgs;
    expansion.words.push(word);
    expansion.argvIndexes.push(argvIndex);
    expansion.files.push(file);
    expansion.lines.push(line);
  }

  async function load(path: string): Promise<ResponseFile> {
    let file = loaded.get(path);
    if (file) {
      // Each inclusion counts, or a few small files could expand to billions of words.
      spendBytes(budget, file.bytes);
      return file;
    }
    const before = budget.bytesRead;
    const text = await readText(path, budget);
    file = { identity: identityOf(path), text, bytes: budget.bytesRead - before };
    loaded.set(path, file);
    return file;
  }

  async function include(typed: string, argvIndex: number, outer: readonly string[], from?: Inclusion): Promise<void> {
    const expanded = withHome(typed, env);
    const name = expanded && from ? inside(dirname(from.outer), expanded) : (expanded ?? typed);
    try {
      if (expanded === undefined) throw new FileRefusal(phrase('noHomeDirectory'));
      if (++inclusions > MOST_FILES) throw new FileRefusal(phrase('responseFilesTooMany', { count: MOST_FILES }));
      if (outer.length >= MOST_NESTED) throw new FileRefusal(phrase('responseFilesTooDeep', { levels: MOST_NESTED }));
      const path = pathFrom(name, surroundings);
      if (!path) throw new FileRefusal(phrase('noWorkingDirectory'));
      const { identity, text } = await load(path);
      if (outer.includes(identity)) throw new FileRefusal(phrase('responseFileCycle'));

      // Line by line, since a list of all of them could be far larger than the limit on words.
      for (let start = 0, end, line = 1; start < text.length; start = end + 1, line++) {
        end = text.indexOf('\n', start);
        if (end < 0) end = text.length;
        const word = text.slice(start, end);
        if (isReference(word) && !(await isHandedOn())) {
          await include(word.slice(1), argvIndex, [...outer, identity], { outer: name, line });
        } else if (word.trim()) {
          spendValues(budget, 1);
          keep(word, argvIndex, name, line);
        }
      }
    } catch (error) {
      if (!(error instanceof FileRefusal) || error instanceof RefusalWithFileName) throw error;
      const values = { file: quote(name), reason: error.reason };
      throw new RefusalWithFileName(
        from
          ? phrase('cannotReadInnerResponseFile', { ...values, outer: quote(from.outer), line: from.line })
          : phrase('cannotReadResponseFile', values),
        error.hint,
      );
    }
  }

  for (const [argvIndex, word] of reading.words.entries()) {
    if (!isReference(word) || (await isHandedOn())) {
      keep(word, argvIndex, undefined, 0);
      continue;
    }
    if (isExhausted(budget) || inclusions > MOST_FILES) continue;
    const before = expansion.words.length;
    try {
      await include(word.slice(1), argvIndex, []);
    } catch (error) {
      if (!(error instanceof FileRefusal)) throw error;
      // The words read so far are dropped: part of a file could mean something else than all of it.
      for (const list of [expansion.words, expansion.argvIndexes, expansion.files, expansion.lines])
        list.length = before;
      expansion.problems.push({ code: 'response-file', message: error.reason, hint: error.hint, argvIndex });
    }
  }
  return expansion;
}

function identityOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    // A pipe has no real path.
    return path;
  }
}
