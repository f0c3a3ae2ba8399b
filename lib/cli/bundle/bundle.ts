import { relative, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { compileFunction } from 'node:vm';
import { CliError } from 'argclass';
import type { OutputChunk, RolldownLog, RolldownOutput } from 'rolldown';
import { launcherFor, throughLauncher } from './launcher-fit.js';
import { keepOutside } from './outside.js';
import { licencesOf, packageOf } from './packages.js';
import { loadRolldown } from './rolldown.js';

/** The files of a built program, by name. `entry` is a real path. */
export async function bundle(
  entry: string,
  cwd: string,
  warn: (text: string) => void,
): Promise<Record<string, string | Uint8Array>> {
  const program = packageOf(entry);
  const { build } = await loadRolldown(entry);
  const uncached = new Set<string>();
  const missing: RolldownLog[] = [];
  const { output }: RolldownOutput = await build({
    input: { main: entry },
    cwd,
    platform: 'node',
    transform: { target: 'node20.19' },
    plugins: [keepOutside(program, (log) => missing.push(log)), throughLauncher(uncached)],
    onLog(level, log) {
      // A library may name a package that it can do without.
      if (log.code === 'UNRESOLVED_IMPORT' && packageOf(log.id ?? entry)?.folder === program?.folder) missing.push(log);
      else if (level === 'warn' && log.code !== 'PLUGIN_TIMINGS') warn(textOf(log, cwd));
    },
    write: false,
    // CommonJS starts sooner than ES modules, and only a script can have its compiled code kept.
    output: {
      format: 'cjs',
      strict: true,
      keepNames: true,
      exports: 'named',
      entryFileNames: 'main.cjs',
      chunkFileNames: '[name].part.cjs',
    },
  }).catch((error: Error & { errors?: RolldownLog[] }) => {
    throw failureOf(error.errors ?? [error], cwd);
  });
  const chunks = output.filter((file) => file.type === 'chunk');
  const errors = [...missing, ...chunks.flatMap(syntaxErrorsIn)];
  if (errors.length) throw failureOf(errors, cwd);

  const cached = chunks.map(({ fileName }) => fileName).filter((name) => !uncached.has(name));
  const modules = chunks.flatMap(({ moduleIds }) => moduleIds);
  return {
    ...Object.fromEntries(output.map((file) => [file.fileName, file.type === 'chunk' ? file.code : file.source])),
    'LICENSES.txt': licencesOf(modules, program),
    'bin.cjs': launcherFor(program?.name ?? '', cached),
  };
}

/** rolldown passes on some syntax that Node does not have, such as a decorator. */
function syntaxErrorsIn({ code, modules, fileName }: OutputChunk): RolldownLog[] {
  const reason = syntaxErrorOf(code);
  if (!reason) return [];
  const id = Object.keys(modules).find((id) => syntaxErrorOf(`'use strict';${modules[id]?.code}`)) ?? fileName;
  return [{ id, message: `Node cannot run this file's syntax, which may be a decorator or an accessor: ${reason}` }];
}

function syntaxErrorOf(code: string): string | undefined {
  try {
    return void compileFunction(code);
  } catch (error) {
    return (error as Error).message;
  }
}

/** In place of rolldown's texts that advise settings which `build` does not have. */
const OWN_TEXTS: Readonly<Record<string, (log: RolldownLog) => string>> = {
  INVALID_TLA_FORMAT: () =>
    'A built program can have no top-level await. Call runCli without await, and move any other into a function.',
  EMPTY_IMPORT_META: () => 'In a built program, import.meta has only url, dirname and filename.',
  IMPORT_ONLY: ({ exporter }) =>
    `A built program cannot import "${exporter}" statically, since it exports nothing to require(). Load it with import(), or move it to devDependencies.`,
  UNRESOLVED_IMPORT: ({ exporter }) => `Cannot find "${exporter}".`,
};

/** One line: the place, and what is wrong there. */
function textOf(log: RolldownLog, cwd: string): string {
  const { code = '', message, loc, id } = log;
  const place = id && [relative(cwd, resolve(cwd, id)), ...(loc ? [loc.line, loc.column + 1] : [])].join(':');
  const text = OWN_TEXTS[code]?.(log) ?? stripVTControlCharacters(message).replace(`[${code}] `, '');
  return place ? `${place}: ${text.split('\n')[0]}` : text.trimEnd();
}

function failureOf(errors: readonly RolldownLog[], cwd: string): CliError {
  return new CliError(errors.map((error) => textOf(error, cwd)).join('\n'));
}
