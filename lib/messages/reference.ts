/** The `Reference` subcommand, and the skill that `toSkill` writes. */
export const referenceMessages = {
  /** The summary of the `Reference` subcommand. */
  referenceSummary: 'List every command with its arguments',
  /** Describes its words. */
  referenceArgument: 'List only this command and those below it',
  /** Tells an agent when to load the skill. `summary` may be empty, and so may `commands`, the top commands' names. */
  skillDescription: ({ program, summary, commands }: { program: string; summary: string; commands: string }): string =>
    `Runs the command-line program ${program}${summary && ` (${summary})`}. ` +
    `Use it when a task calls for ${program}${commands && ` or one of its commands: ${commands}`}.`,
  /** The skill's section with a line for each command. */
  skillCommandsTitle: 'Commands',
  /** Says how to learn more of one command. `line` is `ship <command> --help`. */
  skillHelpText: ({ line }: { line: string }): string => `For each argument's meaning and default, run ${line}.`,
  /** Follows a list that is cut short. `line` is `ship reference <command>`, or the line that shows help. */
  skillShortenedText: ({ line }: { line: string }): string => `This list is not complete. For the rest, run ${line}.`,
  /** The skill's section on JSON. */
  skillJsonTitle: 'JSON output',
  /** Says how to get JSON. `flags` are joined by `anyOf`. */
  skillJsonText: ({ flags }: { flags: string }): string =>
    `Add ${flags} to a command that takes it, and stdout has only JSON: one document, or a line for each item of a stream. ` +
    'After a failure, the last line of stderr is a JSON object whose "errors" each have a "code" and a "message".',
};
