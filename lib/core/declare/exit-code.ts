/** The system keeps only a code's lowest byte, which would turn 256 into success. */
export function safeExitCode(code: number): number {
  return Number.isInteger(code) && code >= 0 && code <= 255 ? code + 0 : 1;
}

/** The signals that abort a run, each with the exit code that shells give it. */
export const SIGNALS = { SIGINT: 130, SIGTERM: 143, SIGHUP: 129 };
