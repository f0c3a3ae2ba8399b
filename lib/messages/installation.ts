/** What `completion --install` and `--uninstall` say. A `file` arrives quoted and safe to print. */
export const installationMessages = {
  /** The script has been saved. */
  wroteScript: ({ file }: { file: string }): string => `Wrote ${file}`,
  /** A start-up file has got the line that loads the script. */
  addedLine: ({ file }: { file: string }): string => `Added a line to ${file}`,
  /** `--install` has changed something. `name` is the program's. */
  installed: ({ name, shell }: { name: string; shell: string }): string =>
    `TAB completes ${name} in each new ${shell} session.`,
  /** `--install` has found nothing to change. */
  installedAlready: ({ name, shell }: { name: string; shell: string }): string =>
    `Completion for ${name} is installed in ${shell} already.`,
  /** The script has been deleted. */
  removedScript: ({ file }: { file: string }): string => `Removed ${file}`,
  /** The line has been taken out of a start-up file. */
  removedLine: ({ file }: { file: string }): string => `Removed the line from ${file}`,
  /** `--uninstall` has found nothing to take away. */
  notInstalled: ({ name, shell }: { name: string; shell: string }): string =>
    `Completion for ${name} is not installed in ${shell}.`,
  /** Another file stands in the script's place. */
  notOurScript: ({ file }: { file: string }): string => `${file} was not written by --install, so it is left as it is`,
  /** The hint for `notOurScript`. */
  notOurScriptHint: 'Move it away, and try again.',
  /** A line of a start-up file has the program's mark, but changing it could do harm. */
  lineIsUsers: ({ file, number }: { file: string; number: number }): string =>
    `Line ${number} of ${file} has been edited or is part of another command, so it is left as it is`,
  /** Follows `lineIsUsers` after `--install`. */
  editLineYourself: ({ line }: { line: string }): string => `See to it yourself that it does what this does:\n${line}`,
  /** Follows `lineIsUsers` after `--uninstall`. */
  removeLineYourself: 'Remove from it yourself the command that loads the script.',
  /** PowerShell would not run the user's profile. `policy` is `Restricted` or `AllSigned`. */
  policyForbidsProfile: ({ policy }: { policy: string }): string =>
    `PowerShell cannot load the script, since its execution policy is ${policy}`,
  /** The hint for `policyForbidsProfile`. */
  policyHint: 'To allow local scripts, run "Set-ExecutionPolicy -Scope CurrentUser RemoteSigned". Then try again.',
  /** Both flags are given. */
  installAndUninstall: 'Give --install or --uninstall, not both',
  /** No shell is named, and `SHELL` is unset. */
  noShell: 'Cannot tell which shell you use',
  /** The hint for `noShell` and `unsupportedShell`. `shells` are joined by `anyOf`. */
  nameShell: ({ shells }: { shells: string }): string => `Name one: ${shells}.`,
  /** `SHELL` names a shell that argclass has no script for. `shell` is in quotes. */
  unsupportedShell: ({ shell }: { shell: string }): string => `There is no completion for your shell, ${shell}`,
  /** `HOME` is unset, or is no absolute path. */
  noHome: 'Cannot tell where your home directory is',
  /** The hint for `noHome`. */
  noHomeHint: 'Set HOME to its full path.',
  /** The system refuses to read, write or delete a file. */
  cannotChangeFile: ({ file, reason }: { file: string; reason: string }): string => `Cannot change ${file}: ${reason}`,
  /** The reason in `cannotChangeFile` where there is no room. */
  diskFull: 'the disk is full',
  /** The reason in `cannotChangeFile` for a device or a pipe. */
  notRegularFile: 'it is not a regular file',
  /** The reason in `cannotChangeFile` where the path of the script cannot stand in one line. */
  pathHasControl: 'the path contains a control character',
  /** The hint for `cannotChangeFile` about a start-up file. `place` is a `startUpFile`. */
  addLineYourself: ({ place, line }: { place: string; line: string }): string =>
    `${place}, add this line yourself:\n${line}`,
  /** Says where a start-up line goes. */
  startUpFile: ({ shell, file }: { shell: string; file: string }): string => `For ${shell}, in ${file}`,
};
