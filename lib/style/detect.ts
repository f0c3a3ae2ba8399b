import type { WriteStream } from 'node:tty';
import type { Environment, Output } from '../declare/config.js';

/** Whether a stream should be styled. The first rule that applies decides. */
export async function detectStyling(stream: Output, env: Environment, platform: string): Promise<boolean> {
  if (env.NO_COLOR) return false;
  if (env.CLICOLOR_FORCE && env.CLICOLOR_FORCE !== '0') return true;
  if (env.FORCE_COLOR !== undefined) return env.FORCE_COLOR !== '0' && env.FORCE_COLOR !== 'false';
  if (env.CLICOLOR === '0') return false;
  if (env.ConEmuANSI === 'OFF' || env.ConEmuANSI === 'ON') return env.ConEmuANSI === 'ON';
  if (env.ANSICON !== undefined) return true;
  if (platform !== 'win32') return !!stream.isTTY && env.TERM !== 'dumb';
  if (env.TERM?.includes('cygwin') || env.TERM?.startsWith('xterm')) return true;
  // supports-color reads the real environment, where it could find reasons to style what is no console at all.
  if (!stream.isTTY) return false;
  const { createSupportsColor } = await import('supports-color');
  return !!createSupportsColor(stream as WriteStream, { sniffFlags: false });
}
