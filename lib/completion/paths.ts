import type { Candidate } from '../declare/completer.js';
import { sortedUnique, type CompletionHost, type Completions } from './request.js';

/** All the candidates of an answer, its paths included. A directory ends with `/`. */
export async function withPaths(
  { word, lead, candidates, paths }: Completions,
  host: CompletionHost,
): Promise<Candidate[]> {
  if (!paths) return [...candidates];
  const [{ readdir, stat }, { join, resolve }] = await Promise.all([import('node:fs/promises'), import('node:path')]);
  const typed = word.slice(lead.length);
  const folder = typed.slice(0, typed.lastIndexOf('/') + 1);
  const start = typed.slice(folder.length);
  const home = folder.startsWith('~/') ? host.env.HOME : undefined;
  const directory = resolve(host.cwd, home ? join(home, folder.slice(2)) : folder);

  const found = [...candidates];
  for (const entry of await readdir(directory, { withFileTypes: true }).catch(() => [])) {
    const { name } = entry;
    if (!name.startsWith(start) || (!start && name.startsWith('.'))) continue;
    const target = entry.isSymbolicLink() ? await stat(join(directory, name)).catch(() => entry) : entry;
    if (target.isDirectory()) found.push({ value: `${lead}${folder}${name}/` });
    else if (paths === 'file') found.push({ value: lead + folder + name });
  }
  return sortedUnique(found);
}
