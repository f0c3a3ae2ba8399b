import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join } from 'node:path';
import { CliError } from 'argclass';
import { attempt, readText } from '../files.js';

/** A folder with a package.json, and what that file says. */
export interface Package {
  readonly folder: string;
  readonly name?: string;
  readonly version?: string;
  readonly license?: unknown;
  readonly dependencies?: object;
  readonly optionalDependencies?: object;
  readonly peerDependencies?: object;
}

/** The nearest package above a file. A package.json that only sets the `type` of a subfolder does not count. */
export function packageOf(file: string): Package | undefined {
  const folder = dirname(file);
  if (folder === file) return undefined;
  const path = join(folder, 'package.json');
  const manifest = existsSync(path) ? readManifest(path) : {};
  return manifest.name || manifest.dependencies ? { ...manifest, folder } : packageOf(folder);
}

function readManifest(path: string): Partial<Package> {
  const text = attempt(`read ${path}`, () => readText(path));
  try {
    return { ...(JSON.parse(text) as object) };
  } catch (error) {
    throw new CliError(`${path} is not JSON: ${(error as Error).message}`);
  }
}

/** The path that `require(specifier)` would load in a file. */
export function resolveFrom(file: string, specifier: string): string | undefined {
  try {
    return createRequire(file).resolve(specifier);
  } catch {
    return undefined;
  }
}

/** The licences of the packages, other than the program, that these modules belong to. */
export function licencesOf(modules: readonly string[], program: Package | undefined): string {
  const texts = new Map<string, string>();
  for (const found of modules.filter(isAbsolute).map(packageOf))
    if (found && found.folder !== program?.folder && !texts.has(found.folder))
      texts.set(found.folder, licenceOf(found));
  return [...new Set(texts.values())].sort().join('\n\n');
}

function licenceOf({ folder, name, version, license }: Package): string {
  const files = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !entry.isDirectory() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => entry.name);
  // The licences of the libraries that are built into argclass itself.
  if (name === 'argclass') files.push('dist/LICENSES.txt');
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  const withoutFile = `It has no licence file. Its package.json gives the licence ${JSON.stringify(license ?? 'none')}.`;
  return `${[name, version].join(' ').trim()} is built into this program.\n\n${texts.join('\n\n') || withoutFile}\n`;
}
