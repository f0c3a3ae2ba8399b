/** Apart from the rest, since every run holds it: a process that is exiting cannot import a text. */
export const failedWriteMessages = {
  /** The whole line that says why output is missing. `reason` is the system's, such as "ENOSPC: no space left". */
  cannotWriteOutput: ({ reason }: { reason: string }): string => `Error: Cannot write to standard output: ${reason}`,
};
