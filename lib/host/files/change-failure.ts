import { CliError } from '../../core/declare/cli-error.js';
import type { Messages } from '../../messages/english.js';
import { say } from '../../messages/say.js';
import { quote } from '../../text/escape.js';
import { refusalOf } from './refusal.js';

/** The codes whose reason for not reading a file also holds for not changing it. */
const AS_FOR_READING = ['EACCES', 'EPERM', 'EISDIR', 'ELOOP', 'ENAMETOOLONG'];

/** Does work on a file, and turns what the system refuses into an error that names the file. */
export async function explainingFailure<T>(
  path: string,
  messages: Messages,
  work: (path: string) => T | Promise<T>,
  hint?: string,
): Promise<T> {
  try {
    return await work(path);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (!code || cause instanceof CliError) throw cause;
    const own = { ENOSPC: messages.diskFull, EDQUOT: messages.diskFull, EFTYPE: messages.notRegularFile }[code];
    const reason = own ?? (AS_FOR_READING.includes(code) ? say(messages, refusalOf(cause).reason) : code);
    throw new CliError(messages.cannotChangeFile({ file: quote(path), reason }), { hint, cause });
  }
}
