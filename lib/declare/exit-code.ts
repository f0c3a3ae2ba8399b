/** The system keeps only a code's lowest byte, which would turn 256 into success. */
export function safeExitCode(code: number): number {
  return Number.isInteger(code) && code >= 0 && code <= 255 ? code + 0 : 1;
}
