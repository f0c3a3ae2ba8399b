import { existsSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { CliError } from 'argclass';

/** What a command looks for among the exports of a module. */
export interface ExportSearch<T> {
  /** What errors call the export. */
  readonly noun: string;
  /** The advice for a module that has no such export. */
  readonly hint: string;
  /** The exports that are tried first, in order. */
  readonly usualNames: readonly string[];
  /** Whether an export will do. `isNamed` is false for one that is neither usual nor asked for. */
  accepts(value: unknown, isNamed: boolean): value is T;
}

type Exports = Readonly<Record<string, unknown>>;

/** Loads `path` or `path#Name`, and gives that export, or a usual one, or the only one that will do. */
export async function loadExport<T>(word: string, search: ExportSearch<T>): Promise<T> {
  // A path may have a # of its own.
  const [, path = word, name] = existsSync(word) ? [] : (/^(.+)#([^#/\\]+)$/s.exec(word) ?? []);
  const exports = await exportsOf(path);
  const { noun, usualNames } = search;

  const chosen = (name ? [name] : usualNames).map((key) => exports[key]).find((value) => search.accepts(value, true));
  if (chosen) return chosen;

  const others = Object.keys(exports).filter((key) => search.accepts(exports[key], false));
  if (!name && new Set(others.map((key) => exports[key])).size === 1) return exports[others[0] as string] as T;

  const hint = others.length ? `Name one: ${others.map((key) => `${path}#${key}`).join(', ')}` : search.hint;
  if (name) throw new CliError(`${path} exports no ${noun} called "${name}"`, { hint });
  throw new CliError(`${path} exports ${others.length ? 'more than one' : 'no'} ${noun}`, { hint });
}

async function exportsOf(path: string): Promise<Exports> {
  if (!existsSync(path)) throw new CliError(`There is no module ${path}`);
  const file = realpathSync(path);
  if (!statSync(file).isFile())
    throw new CliError(`${path} is not a file`, { hint: 'Name the module that exports the program.' });
  if (file.endsWith('.json'))
    throw new CliError(`${path} is JSON, and not a module`, { hint: 'Name the module that exports the program.' });

  let exports: Exports;
  try {
    exports = (await import(pathToFileURL(file).href)) as Exports;
  } catch (error) {
    throw failureToLoad(path, file, error);
  }

  // Node can only guess at the names of a CommonJS module, and makes the whole of it the default export.
  const whole = exports.default;
  if (!whole || createRequire(file).cache[file]?.exports !== whole) return exports;
  return Object.getPrototypeOf(whole) === Object.prototype ? (whole as Exports) : { ...exports, default: whole };
}

function failureToLoad(path: string, file: string, cause: unknown): CliError {
  const { code, message = String(cause) } = (cause ?? {}) as { code?: unknown; message?: string };
  const isTypeScript = /\.[cm]?ts$/.test(file);
  const compile = 'Compile it, and name the JavaScript file.';

  if (isTypeScript && code === 'ERR_UNKNOWN_FILE_EXTENSION') {
    const hint = `${compile} Or use Node 22.18 or later, which strips the types.`;
    return new CliError(`${path} is TypeScript, which Node ${process.versions.node} does not load`, { hint, cause });
  }
  const needsCompiler = /TYPESCRIPT_SYNTAX|TYPE_STRIPPING/.test(String(code));
  const namesOutput = isTypeScript && /^Cannot find module '.*\.[cm]?js'/.test(message);
  const hint =
    (namesOutput && `Node needs the ending .ts in an import of TypeScript. Write that, or name the compiled file.`) ||
    (needsCompiler ? compile : `To see where, run: node ${path}`);
  return new CliError(`Cannot load ${path}: ${message}`, { hint, cause });
}
