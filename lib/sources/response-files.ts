import { realpath } from 'node:fs/promises';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { Syntax } from '../model/syntax.js';
import type { WordedProblem } from '../parse/problem.js';
import { quote } from '../text/escape.js';
import { FileRefusal, isExhausted, readText, spend, type FileBudget } from './text-file.js';

const MOST_NESTED = 32;
const MOST_FILES = 10_000;

/** A command line with each `@file` replaced by the file's lines. */
export interface Expansion {
  readonly words: string[];
  /** For each word, the position in `argv` of the word that it is, or that it came from. */
  readonly argvIndexes: number[];
  /** For each word from a file, the file's name and the word's line. */
  readonly files: (string | undefined)[];
  readonly lines: number[];
  readonly problems: WordedProblem[];
}

interface ResponseFile {
  /** The same under every name and link. */
  readonly identity: string;
  readonly lines: readonly string[];
  readonly bytes: number;
}

export async function expandResponseFiles(
  argv: readonly string[],
  { endOfNamedArgs }: Syntax,
  cwd: string,
  budget: FileBudget,
): Promise<Expansion> {
  const expansion: Expansion = { words: [], argvIndexes: [], files: [], lines: [], problems: [] };
  const loaded = new Map<string, ResponseFile>();
  let namesEnded = false;
  let inclusions = 0;

  const isReference = (word: string): boolean => !namesEnded && word.length > 1 && word.startsWith('@');
  function keep(word: string, argvIndex: number, file: string | undefined, line: number): void {
    namesEnded ||= word !== '' && word === endOfNamedArgs;
    expansion.words.push(word);
    expansion.argvIndexes.push(argvIndex);
    expansion.files.push(file);
    expansion.lines.push(line);
  }

  async function load(path: string): Promise<ResponseFile> {
    let file = loaded.get(path);
    if (file) {
      // Each inclusion counts, or a few small files could expand to billions of words.
      spend(budget, file.bytes);
      return file;
    }
    const before = budget.bytesRead;
    const lines = (await readText(path, budget)).split('\n');
    // A pipe has no real path.
    file = { identity: await realpath(path).catch(() => path), lines, bytes: budget.bytesRead - before };
    loaded.set(path, file);
    return file;
  }

  async function include(name: string, argvIndex: number, outer: readonly string[], from: string): Promise<void> {
    let file: ResponseFile;
    try {
      if (++inclusions > MOST_FILES) throw new FileRefusal('one command line may include 10,000 response files');
      if (outer.length >= MOST_NESTED) throw new FileRefusal(`response files may be nested ${MOST_NESTED} deep`);
      file = await load(resolve(cwd, name));
      if (outer.includes(file.identity)) throw new FileRefusal('it includes itself, which makes a cycle');
    } catch (error) {
      if (!(error instanceof FileRefusal)) throw error;
      throw new FileRefusal(`Cannot read response file ${quote(name)}${from}: ${error.message}`, error.hint);
    }
    const chain = [...outer, file.identity];
    for (const [at, word] of file.lines.entries()) {
      if (isReference(word)) {
        const inner = isAbsolute(word.slice(1)) ? word.slice(1) : join(dirname(name), word.slice(1));
        await include(inner, argvIndex, chain, ` (named in ${quote(name)}, line ${at + 1})`);
      } else if (word.trim()) {
        keep(word, argvIndex, name, at + 1);
      }
    }
  }

  for (const [argvIndex, word] of argv.entries()) {
    if (!isReference(word)) {
      keep(word, argvIndex, undefined, 0);
      continue;
    }
    if (isExhausted(budget) || inclusions > MOST_FILES) continue;
    const before = expansion.words.length;
    try {
      await include(word.slice(1), argvIndex, [], '');
    } catch (error) {
      if (!(error instanceof FileRefusal)) throw error;
      // Half of a file could do what the whole would not.
      for (const list of [expansion.words, expansion.argvIndexes, expansion.files, expansion.lines])
        list.length = before;
      expansion.problems.push({ code: 'response-file', message: error.message, hint: error.hint, argvIndex });
    }
  }
  return expansion;
}
