import { pathToFileURL } from 'node:url';
import { CliError } from 'argclass';
import { resolveFrom } from './packages.js';

type Rolldown = typeof import('rolldown');

const hint = 'Install it with: npm install --save-dev rolldown@1';

/** The rolldown that a file would import, or else the one beside argclass. */
export async function loadRolldown(file: string): Promise<Rolldown> {
  const path = resolveFrom(file, 'rolldown') ?? resolveFrom(import.meta.url, 'rolldown');
  if (!path) throw new CliError('Building needs the package rolldown, which is not installed', { hint });
  const library = (await import(pathToFileURL(path).href).catch((cause: Error) => {
    throw new CliError(`Cannot load rolldown: ${cause.message}`, { hint, cause });
  })) as Rolldown;
  // Its options changed up to the release of 1.0.0.
  if (/^(0\.|1\.0\.0-)/.test(library.VERSION ?? '0.'))
    throw new CliError(`Building needs rolldown 1.0.0 or later, but found ${library.VERSION ?? 'an older one'}`, {
      hint,
    });
  return library;
}
