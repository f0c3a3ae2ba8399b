import { CliError } from '../../core/declare/cli-error.js';
import type { Messages } from '../../messages/english.js';
import type { Connect } from '../service.js';
import { loadCurrentSdk } from './current.js';
import { loadLegacySdk } from './legacy.js';

export const CURRENT_SDK = '@modelcontextprotocol/server';

/** The current SDK comes first, since it serves every revision. */
const SDKS = { [CURRENT_SDK]: loadCurrentSdk, '@modelcontextprotocol/sdk': loadLegacySdk };

/**
 * Loads the first SDK that the program has. A user's bundler forgives a missing package only where the import stands
 * directly in a `try`, so each loader has its own. The options keep the CommonJS build from moving the import into a
 * callback, and without the key `with` esbuild would leave the package out of a bundle.
 */
export async function loadSdk(messages: Messages): Promise<Connect> {
  let cause: unknown;
  for (const [name, load] of Object.entries(SDKS)) {
    const loaded = await load();
    if (typeof loaded === 'function') return loaded;
    if (!isMissing(name, loaded.failure)) throw loaded.failure;
    cause ??= loaded.failure;
  }
  const name = CURRENT_SDK;
  throw new CliError(messages.sdkIsMissing({ name }), { hint: messages.installSdk({ name }), cause });
}

/** Each runtime and bundler has its own error for a missing package. One for a broken package has the name in a path. */
function isMissing(name: string, failure: unknown): boolean {
  return new RegExp(String.raw`(?:^|[\s"'])${name}`).test(String((failure as Partial<Error> | undefined)?.message));
}
