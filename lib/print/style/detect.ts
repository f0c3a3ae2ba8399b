import type { Config, Environment, Output } from '../../core/declare/config.js';

/** What detection asks of the host. */
interface System {
  readonly env: Environment;
  readonly platform: string;
  isFile(output: Output): boolean;
}

/** What styling depends on. A run of any copy of argclass has these fields. */
export interface StyleContext {
  readonly host: System;
  readonly config: Config;
  /** What `option.color()` was given, if anything. */
  readonly colorChoice?: unknown;
}

/** Whether a stream is styled. `undefined` is for a Windows console, which supports-color must judge. */
export function decideStyling({ colorChoice, config, host }: StyleContext, stream: Output): boolean | undefined {
  const choice = colorChoice ?? { on: 'always', off: 'never', autodetect: 'auto' }[config.stylingMode ?? 'autodetect'];
  return choice === 'auto' ? detectStyling(stream, host) : choice === 'always';
}

/** The first rule that applies decides. */
function detectStyling(stream: Output, system: System): boolean | undefined {
  const { env, platform } = system;
  if (env.NO_COLOR) return false;
  if (env.CLICOLOR_FORCE && env.CLICOLOR_FORCE !== '0') return true;
  if (env.FORCE_COLOR !== undefined) return env.FORCE_COLOR !== '0' && env.FORCE_COLOR !== 'false';
  if (env.CLICOLOR === '0') return false;
  if (env.ConEmuANSI === 'OFF') return false;
  // These variables name the terminal that the program was started in, which may look like a pipe, but never like a file.
  const isUnixLike = platform === 'win32' && (env.TERM?.includes('cygwin') || env.TERM?.startsWith('xterm'));
  if (env.ConEmuANSI === 'ON' || env.ANSICON !== undefined || isUnixLike)
    return !!stream.isTTY || !system.isFile(stream);
  if (platform !== 'win32') return !!stream.isTTY && env.TERM !== 'dumb';
  // supports-color reads the real environment, where it could find reasons to style what is no console at all.
  return stream.isTTY ? undefined : false;
}
