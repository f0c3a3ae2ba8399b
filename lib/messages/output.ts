/** What printing a command's data says. */
export const outputMessages = {
  /** The message in the JSON errors, or in the result of a tool, for a command that fails and does not say why. */
  endedWithCode: ({ exitCode }: { exitCode: number }): string => `The command ended with exit code ${exitCode}`,
  /** The message in the JSON errors after Ctrl-C or another signal. */
  interrupted: 'The command was interrupted',
};
