import { dirname } from 'node:path';
import type { Surroundings } from '../../core/declare/config.js';
import { Invalid, type Kind, type ValueKind } from '../../core/declare/kinds.js';
import type { Source } from '../../core/declare/source.js';
import { hasFixedPlace, pathFrom, pathOf, withHome, withoutDots } from '../../host/files/paths.js';
import { phrase, type Phrase } from '../../messages/phrase.js';
import { valueKind } from './define.js';

/** The settings of `file()` and `directory()`. */
export interface PathSettings {
  /** Whether a path at which there is nothing is refused. Default: `false`. */
  readonly mustExist?: boolean | undefined;
  /**
   * Whether the value is made absolute, a default too. `~/` is the home directory. A relative path starts at the config
   * file that has it, or else at `cwd`. Default: `false`.
   */
  readonly resolve?: boolean | undefined;
}

type PathType = 'file' | 'directory';

const TEXTS = {
  file: { expected: 'expectedFile', missing: 'pathIsNoFile', other: 'pathIsDirectory' },
  directory: { expected: 'expectedDirectory', missing: 'pathIsNoDirectory', other: 'pathIsFile' },
} as const;

/**
 * The path of a file, as it was typed unless `resolve` is set. It is checked against `cwd`, and a directory is refused.
 *
 * @example
 * static manifest = option.custom(file({ mustExist: true }));
 */
export function file({ mustExist = false, resolve = false }: PathSettings = {}): ValueKind<string> {
  return valueKind((resolve ? resolvingKind : pathKind)('file', mustExist));
}

/**
 * The path of a directory, as it was typed unless `resolve` is set. It is checked against `cwd`, and a file is refused.
 *
 * @example
 * static out = option.custom(directory()).default('dist');
 */
export function directory({ mustExist = false, resolve = false }: PathSettings = {}): ValueKind<string> {
  return valueKind((resolve ? resolvingKind : pathKind)('directory', mustExist));
}

export function pathKind(type: PathType, mustExist: boolean): Kind {
  return {
    name: type,
    expected: phrase(TEXTS[type].expected),
    placeholder: phrase(`${type}Placeholder`),
    completer: type,
    mustExist,
    schema: { type: 'string', minLength: 1 },
    convert(word, surroundings) {
      if (!word || word.includes('\0')) return new Invalid();
      if (type === 'file' && word.endsWith('/')) return new Invalid(phrase('pathIsDirectory'));
      // Async, so that `toArgv` does not judge a path that is meant for another directory or another time.
      return check(word, surroundings, type, mustExist && phrase(TEXTS[type].missing));
    },
  };
}

/** The names of `<(…)` and of standard input, whose directory means nothing to the user. */
const STREAM_PATH = /^\/(?:dev\/(?:stdin$|fd\/)|proc\/[^/]+\/fd\/)/;

/** A start that a shell would replace. Taken as it is, it would make a directory called `$HOME`. */
const SHELL_EXPANSION = /^(?:\$\{\w+\}|(?:\$[a-z_]\w*|%\w+%)(?=[/\\]|$)|~[\w.-]+(?=\/))/i;

function resolvingKind(type: PathType, mustExist: boolean): Kind {
  const kind = pathKind(type, mustExist);
  return {
    ...kind,
    convert(word, surroundings, source) {
      if (!word || word.includes('\0') || (type === 'file' && word.endsWith('/')))
        return kind.convert(word, surroundings);
      if (source?.kind === 'config' && SHELL_EXPANSION.test(word)) return new Invalid(phrase('pathNotExpanded'));
      const start = startOf(source, surroundings);
      const path = absolute(word, surroundings, start);
      // Async like the other checks, since `toArgv` and `verify` do not know the home directory of a run.
      if (typeof path !== 'string') return Promise.resolve(new Invalid(path));
      const missing =
        start && word !== '~' && !hasFixedPlace(word)
          ? phrase('pathLeadsNowhere', { directory: start })
          : phrase(TEXTS[type].missing);
      return check(path, surroundings, type, mustExist && missing);
    },
    resolve: resolveAll,
  };
}

/** The directory of the config file that gives a path. */
function startOf(source: Source | undefined, surroundings: Surroundings): string | undefined {
  const file = source?.kind === 'config' && !STREAM_PATH.test(source.file) && pathFrom(source.file, surroundings);
  return file ? dirname(file) : undefined;
}

/** The absolute path of a name, or why it has none. */
function absolute(name: string, surroundings: Surroundings, start?: string): string | Phrase {
  const expanded = withHome(name === '~' ? '~/' : name, surroundings.env);
  if (!expanded) return phrase('noHomeDirectory');
  const path = start ? pathOf(expanded, start) : pathFrom(expanded, surroundings);
  return path ? withoutDots(path) : phrase('noWorkingDirectory');
}

/** Makes each path absolute in a value: one path, a list, rows or a map. */
function resolveAll(value: unknown, surroundings: Surroundings): unknown {
  if (typeof value === 'string' && value) {
    const path = absolute(value, surroundings);
    return typeof path === 'string' ? path : new Invalid(phrase('cannotResolvePath', { path: value, reason: path }));
  }
  if (!Array.isArray(value) && !(value instanceof Map)) return value;
  const items = Array.from(value.values(), (item) => resolveAll(item, surroundings));
  const refusal = items.find((item) => item instanceof Invalid);
  return refusal ?? (Array.isArray(value) ? items : new Map(Array.from(value.keys(), (key, at) => [key, items[at]])));
}

/** Checks what is at a path. `missing` is the reason to refuse a path that does not exist, if it must. */
async function check(
  word: string,
  surroundings: Surroundings,
  type: PathType,
  missing: Phrase | false,
): Promise<string | Invalid> {
  const path = pathFrom(word, surroundings);
  if (!path) return new Invalid(phrase('noWorkingDirectory'));
  const { stat } = await import('node:fs/promises');
  try {
    // A pipe or a device counts as a file: `<(sort a)`, `/dev/null`.
    const found = (await stat(path)).isDirectory() ? 'directory' : 'file';
    return found === type ? word : new Invalid(phrase(TEXTS[type].other));
  } catch (error) {
    const code = codeOf(error);
    const isMissing = code === 'ENOENT' || (missing && code === 'ENOTDIR');
    if (!isMissing) return refusalOfPath(code);
    return missing ? new Invalid(missing) : word;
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
