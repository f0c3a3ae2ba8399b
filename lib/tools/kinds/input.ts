import type { Input, Surroundings } from '../../core/declare/config.js';
import { Invalid, isPromise, type ValueKind } from '../../core/declare/kinds.js';
import { pathFrom } from '../../host/files/paths.js';
import { phrase } from '../../messages/phrase.js';
import { valueKind } from './define.js';
import { codeOf, pathKind, refusalOfPath } from './paths.js';

/** The value of `input()`. Nothing is opened or read until it is asked for. */
export interface InputFile {
  /** The path as it was typed: `-` for standard input. */
  readonly path: string;
  /** The whole text, as UTF-8 or as a byte-order mark says. A failure is a `CliError`. */
  text(): Promise<string>;
  /** The file's bytes. */
  stream(): Input;
}

/**
 * A file to read, or `-` for standard input.
 *
 * @example
 * static source = positional.custom(input());
 * // in run: const text = await source.text();
 */
export function input(): ValueKind<InputFile> {
  const existing = pathKind('file', true);
  return valueKind({
    ...existing,
    name: 'input',
    expected: phrase('expectedInput'),
    placeholder: phrase('inputPlaceholder'),
    convert(word, surroundings) {
      if (word === '-') return standardInput(surroundings);
      const checked = existing.convert(word, surroundings);
      return isPromise(checked) ? checked.then((path) => (path === word ? fileAt(word, surroundings) : path)) : checked;
    },
    spell: (value) => (value as Partial<InputFile> | undefined)?.path,
  });
}

class LazyInput implements InputFile {
  readonly #open: () => Input;
  readonly #signal: (() => AbortSignal | undefined) | undefined;
  #text: Promise<string> | undefined;

  constructor(
    readonly path: string,
    open: () => Input,
    signal?: () => AbortSignal | undefined,
  ) {
    this.#signal = signal;
    this.#open = open;
  }

  text(): Promise<string> {
    // The text is kept, because a pipe can be read only once.
    return (this.#text ??= import('./input-text.js').then(({ textOf }) =>
      textOf(this.path, this.stream(), this.#signal?.()),
    ));
  }

  stream(): Input {
    return this.#open();
  }
}

/** Standard input may never end, so the wait for it ends with the run's signal, if the run has one. */
function standardInput(surroundings: Surroundings & { readonly signalInUse?: AbortSignal }): InputFile {
  return new LazyInput(
    '-',
    () => surroundings.stdin,
    () => surroundings.signalInUse,
  );
}

async function fileAt(path: string, surroundings: Surroundings): Promise<unknown> {
  const fs = await import('node:fs');
  const absolute = pathFrom(path, surroundings);
  if (!absolute) return new Invalid(phrase('noWorkingDirectory'));
  return fs.promises.access(absolute, fs.constants.R_OK).then(
    () => new LazyInput(path, () => fs.createReadStream(absolute)),
    (error: unknown) => refusalOfPath(codeOf(error)),
  );
}
