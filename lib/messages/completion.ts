/** What completion says when it is set up. */
export const completionMessages = {
  /** The summary of the `Completion` subcommand. */
  completionSummary: 'Turn on tab completion',
  /** The description of the `Completion` subcommand. */
  completionDescription:
    'Turn on tab completion. With --install, the script for it is saved where your shell loads it. Otherwise it is printed.',
  /** Describes the shell that a script is printed for. */
  shellArgument: 'The shell to complete in',
  /** The heading over `--install` and `--uninstall`. */
  installationTitle: 'Installation',
  /** Describes `--install`. */
  installOption: 'Turn completion on in your shell, or in the one that you name',
  /** Describes `--uninstall`. */
  uninstallOption: 'Take away what --install added',
  /** The summary of a separate completer's `init`. */
  initSummary: 'Print the script that makes a shell ask this completer',
  /** Describes the `--command` of `init`. */
  commandOption: 'The command to complete',
  /** Stands for the value of `--command`. */
  namePlaceholder: 'name',
  /** The summary of a separate completer's `complete`. */
  completeSummary: 'Print the candidates for the last word, one a line',
  /** Describes the words of `complete`. */
  wordsArgument: 'The words after the name of the command; put "--" before them',
  /** `init` was given no `--command`, and `meta` has no name. */
  namelessProgram: 'The program has no name of its own',
  /** The hint for `namelessProgram`. */
  namelessProgramHint: 'Give it with --command.',
  /** `ARGCLASS_COMPLETION` names no shell. `shell` is in quotes. */
  unknownShell: ({ shell, shells }: { shell: string; shells: string }): string =>
    `Cannot complete in ${shell}: expected ${shells}`,
  /** The program's name cannot stand in a script. `name` is in quotes. */
  uncompletableName: ({ name }: { name: string }): string => `Cannot complete a command named ${name}`,
  /** The hint for `uncompletableName`. */
  uncompletableNameHint: 'The name must start with a letter, a digit or "_", and may also contain ".", "+" and "-".',
  /** The installed script is newer than the program. `request` is in quotes. */
  unknownExchange: ({ request }: { request: string }): string =>
    `The completion script asks in a way that this program does not know (${request})`,
  /** The hint for `unknownExchange`. */
  unknownExchangeHint: 'Install the script that this version of the program prints.',
};
