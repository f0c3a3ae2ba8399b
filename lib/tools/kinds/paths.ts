import { Invalid, type Kind, type ValueKind } from '../../core/declare/kinds.js';
import { phrase } from '../../messages/phrase.js';
import { valueKind } from './define.js';

/** The settings of `file()` and `directory()`. */
export interface PathSettings {
  /** Whether a path at which there is nothing is refused. Default: `false`. */
  readonly mustExist?: boolean | undefined;
}

type Due = 'file' | 'directory';

const TEXTS = {
  file: { expected: 'expectedFile', missing: 'pathIsNoFile', other: 'pathIsDirectory' },
  directory: { expected: 'expectedDirectory', missing: 'pathIsNoDirectory', other: 'pathIsFile' },
} as const;

/**
 * The path of a file, as it was typed. It is checked against `cwd`, and a directory is refused.
 *
 * @example
 * static manifest = option.custom(file({ mustExist: true }));
 */
export function file({ mustExist = false }: PathSettings = {}): ValueKind<string> {
  return valueKind(pathKind('file', mustExist));
}

/**
 * The path of a directory, as it was typed. It is checked against `cwd`, and a file is refused.
 *
 * @example
 * static out = option.custom(directory()).default('dist');
 */
export function directory({ mustExist = false }: PathSettings = {}): ValueKind<string> {
  return valueKind(pathKind('directory', mustExist));
}

export function pathKind(due: Due, mustExist: boolean): Kind {
  return {
    name: due,
    expected: phrase(TEXTS[due].expected),
    placeholder: phrase(`${due}Placeholder`),
    completer: due,
    schema: { type: 'string', minLength: 1 },
    convert(word, { cwd }) {
      if (!word || word.includes('\0')) return new Invalid();
      if (due === 'file' && word.endsWith('/')) return new Invalid(phrase('pathIsDirectory'));
      // Async, so that `toArgv` does not judge a path that is meant for another directory or another time.
      return check(word, cwd, due, mustExist);
    },
  };
}

async function check(word: string, cwd: string, due: Due, mustExist: boolean): Promise<string | Invalid> {
  const [{ stat }, { pathOf }] = await Promise.all([import('node:fs/promises'), import('../../host/files/paths.js')]);
  try {
    // A pipe or a device counts as a file: `<(sort a)`, `/dev/null`.
    const found = (await stat(pathOf(word, cwd))).isDirectory() ? 'directory' : 'file';
    return found === due ? word : new Invalid(phrase(TEXTS[due].other));
  } catch (error) {
    const code = codeOf(error);
    const isMissing = code === 'ENOENT' || (mustExist && code === 'ENOTDIR');
    if (!isMissing) return refusalOfPath(code);
    return mustExist ? new Invalid(phrase(TEXTS[due].missing)) : word;
  }
}

export function codeOf(error: unknown): string {
  return String((error as { code?: unknown } | undefined)?.code ?? error);
}

export function refusalOfPath(code: string): Invalid {
  return new Invalid(
    code === 'EACCES' || code === 'EPERM' ? phrase('pathIsForbidden') : phrase('pathIsUnusable', { code }),
  );
}
