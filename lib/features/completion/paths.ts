import type { Candidate } from '../../core/declare/completer.js';
import { withHome } from '../../host/files/paths.js';
import { sortedUnique, type CompletionHost, type Completions, type Matcher } from './request.js';

/** The paths that complete a word, if any do. A directory ends with a separator. */
export async function listPaths(
  { word, lead, paths }: Completions,
  host: CompletionHost,
  matches: Matcher = (name, start) => name.startsWith(start),
): Promise<Candidate[]> {
  if (!paths) return [];
  host.beforeBlocking?.();
  // Not `fs.promises`: in Node 22.12, a promise that the permission model refuses also ends the process.
  const [{ readdirSync, statSync }, { join, resolve, sep }] = await Promise.all([
    import('node:fs'),
    import('node:path'),
  ]);
  const typed = word.slice(lead.length);
  const folder = typed.slice(0, Math.max(typed.lastIndexOf('/'), typed.lastIndexOf(sep)) + 1);
  const start = typed.slice(folder.length);
  const directory = resolve(host.cwd, withHome(folder, host.env) ?? folder);

  const found: Candidate[] = [];
  for (const entry of attempt(() => readdirSync(directory, { withFileTypes: true })) ?? []) {
    const { name } = entry;
    if (!matches(name, start) || (name.startsWith('.') && !start.startsWith('.'))) continue;
    const target = (entry.isSymbolicLink() && attempt(() => statSync(join(directory, name)))) || entry;
    if (target.isDirectory()) found.push({ value: lead + folder + name + (folder.at(-1) ?? '/') });
    else if (paths === 'file') found.push({ value: lead + folder + name });
  }
  return found;
}

/** A path may be missing, or the process may not read it. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** The candidates that start with the word, its paths included. */
export async function withPaths(completions: Completions, host: CompletionHost): Promise<Candidate[]> {
  return sortedUnique([...completions.candidates, ...(await listPaths(completions, host))]);
}
