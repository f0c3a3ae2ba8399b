import type { WriteStream } from 'node:tty';
import type { Environment, Output } from '../../core/declare/config.js';

/** What detection asks of the host. */
interface System {
  readonly env: Environment;
  readonly platform: string;
  isFile(output: Output): boolean;
}

/** Whether a stream should be styled. The first rule that applies decides. */
export async function detectStyling(stream: Output, system: System): Promise<boolean> {
  const { env, platform } = system;
  if (env.NO_COLOR) return false;
  if (env.CLICOLOR_FORCE && env.CLICOLOR_FORCE !== '0') return true;
  if (env.FORCE_COLOR !== undefined) return env.FORCE_COLOR !== '0' && env.FORCE_COLOR !== 'false';
  if (env.CLICOLOR === '0') return false;
  if (env.ConEmuANSI === 'OFF') return false;
  // These name the terminal that the program was started in, which may look like a pipe, but never like a file.
  const isUnixLike = platform === 'win32' && (env.TERM?.includes('cygwin') || env.TERM?.startsWith('xterm'));
  if (env.ConEmuANSI === 'ON' || env.ANSICON !== undefined || isUnixLike)
    return !!stream.isTTY || !system.isFile(stream);
  if (platform !== 'win32') return !!stream.isTTY && env.TERM !== 'dumb';
  // supports-color reads the real environment, where it could find reasons to style what is no console at all.
  if (!stream.isTTY) return false;
  const { createSupportsColor } = await import('supports-color');
  return !!createSupportsColor(stream as WriteStream, { sniffFlags: false });
}
