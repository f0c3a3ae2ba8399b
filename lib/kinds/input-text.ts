import { buffer } from 'node:stream/consumers';
import { CliError } from '../declare/cli-error.js';
import type { Input } from '../declare/config.js';
import { kindMessages } from '../messages/kinds.js';
import { quote } from '../text/escape.js';
import { codeOf } from './paths.js';

/** Unlike a config file, this is the user's own content: it has no limit, and its line ends and NULs stay. */
export async function textOf(path: string, stream: Input): Promise<string> {
  const file = path === '-' ? undefined : quote(path);
  try {
    return decode(await buffer(stream));
  } catch (cause) {
    const code = codeOf(cause);
    const isNoText = code === 'ERR_ENCODING_INVALID_ENCODED_DATA' || code === 'ERR_INVALID_BUFFER_SIZE';
    throw new CliError(kindMessages[isNoText ? 'inputIsNoText' : 'inputIsUnreadable']({ file, code }), { cause });
  }
}

function decode(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 2);
  if (mark === 'feff') bytes.swap16();
  return new TextDecoder(mark === 'feff' || mark === 'fffe' ? 'utf-16le' : 'utf-8', { fatal: true }).decode(bytes);
}
