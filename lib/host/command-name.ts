import { startedPath } from './launch.js';
import { lacksPermission } from './permissions.js';

interface Manifest {
  readonly name?: unknown;
  readonly bin?: unknown;
}

/**
 * The name that the user types. A symlink leaves the name in argv. The shims of pnpm, of Yarn and of npm on Windows start
 * the script by its own path, so there only the `bin` of its package tells it.
 */
export function commandName(): string {
  const script = startedPath() ?? '';
  return nameInPackage(script) ?? (lastPart(script) || 'program');
}

function lastPart(path: string): string {
  return path.split(/[\\/]/).at(-1) ?? '';
}

function nameInPackage(script: string): string | undefined {
  const { dirname, isAbsolute, join, relative } = process.getBuiltinModule('node:path');
  if (!isAbsolute(script)) return undefined;
  for (let inner = script, folder = dirname(inner); folder !== inner; inner = folder, folder = dirname(inner)) {
    const { name, bin } = readManifest(join(folder, 'package.json')) ?? {};
    // A manifest without `name` and `bin` only sets the `type` of a folder such as dist/.
    if (!name && !bin) continue;
    const ownName = typeof name === 'string' ? lastPart(name) : '';
    const names = Object.entries(typeof bin === 'string' ? { [ownName]: bin } : (bin ?? {}))
      .filter(([key, path]) => key && typeof path === 'string' && !relative(join(folder, path), script))
      .map(([key]) => lastPart(key));
    // Nothing tells which of several commands for one script was typed.
    return [lastPart(script), ownName].find((likely) => names.includes(likely)) ?? names[0];
  }
  return undefined;
}

function readManifest(path: string): Manifest | null | undefined {
  try {
    // Deno would stop and ask the user.
    if (lacksPermission({ name: 'read', path })) return undefined;
    const text = process.getBuiltinModule('node:fs').readFileSync(path, 'utf8');
    return JSON.parse(text.replace(/^\uFEFF/, '')) as Manifest | null;
  } catch {
    // The manifest is missing, broken or forbidden, and the name of the script will do.
    return undefined;
  }
}
