import { dirname } from 'node:path';
import type { Surroundings } from '../../core/declare/config.js';
import { Invalid, type Kind, type ValueKind } from '../../core/declare/kinds.js';
import type { Source } from '../../core/declare/source.js';
import { pathOf, withHome, withoutDots } from '../../host/files/paths.js';
import { phrase } from '../../messages/phrase.js';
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

type Due = 'file' | 'directory';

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

/** The names of `<(…)` and of standard input, whose directory means nothing to the user. */
const STREAM = /^\/(?:dev\/(?:stdin$|fd\/)|proc\/[^/]+\/fd\/)/;

function resolvingKind(due: Due, mustExist: boolean): Kind {
  const kind = pathKind(due, mustExist);
  return {
    ...kind,
    convert(word, surroundings, source) {
      if (!word || (due === 'file' && word.endsWith('/'))) return kind.convert(word, surroundings);
      const path = absolute(word, surroundings, source);
      // Async like the other checks, since `toArgv` and `verify` do not know the home directory of a run.
      return path ? kind.convert(path, surroundings) : Promise.resolve(new Invalid(phrase('noHomeDirectory')));
    },
    resolve: resolveAll,
  };
}

function absolute(name: string, { cwd, env }: Surroundings, source?: Source): string | undefined {
  const expanded = withHome(name === '~' ? '~/' : name, env);
  const isInFile = source?.kind === 'config' && !STREAM.test(source.file);
  const path = expanded && pathOf(expanded, isInFile ? dirname(pathOf(source.file, cwd)) : cwd);
  return path && withoutDots(path);
}

/** Of a path, a list, rows or a map. */
function resolveAll(value: unknown, surroundings: Surroundings): unknown {
  if (typeof value === 'string' && value) {
    return (
      absolute(value, surroundings) ??
      new Invalid(phrase('cannotResolvePath', { path: value, reason: phrase('noHomeDirectory') }))
    );
  }
  if (!Array.isArray(value) && !(value instanceof Map)) return value;
  const items = Array.from(value.values(), (item) => resolveAll(item, surroundings));
  const refusal = items.find((item) => item instanceof Invalid);
  return refusal ?? (Array.isArray(value) ? items : new Map(Array.from(value.keys(), (key, at) => [key, items[at]])));
}

async function check(word: string, cwd: string, due: Due, mustExist: boolean): Promise<string | Invalid> {
  const { stat } = await import('node:fs/promises');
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
