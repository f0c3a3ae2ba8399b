/** Help, and the manuals that are made of it. */
export const helpMessages = {
  /** Stands before the usage line. */
  usageLabel: 'Usage:',
  /** Stands in the usage line for options that are too many to list. */
  optionsPlaceholder: 'options',
  /** Stands in the usage line for a subcommand. */
  commandPlaceholder: 'command',
  /** Stands for the key of a map. */
  keyPlaceholder: 'key',
  /** Stands for a value that has no better name. */
  valuePlaceholder: 'value',

  /** Any title, as the line above its rows. */
  heading: ({ title }: { title: string }): string => `${title}:`,
  /** The title of the subcommands. */
  commandsTitle: 'Available commands',
  /** The title of the required arguments. */
  requiredTitle: 'Required arguments',
  /** The title of the optional arguments. */
  optionalTitle: 'Optional arguments',
  /** The title of an outer command's options. */
  parentOptionsTitle: ({ command }: { command: string }): string => `Options of ${command}`,
  /** The title of the arguments of the subcommand that is chosen when none is named. */
  defaultArgumentsTitle: ({ command }: { command: string }): string => `Arguments of ${command}, the default command`,
  /** The title of the examples. */
  examplesTitle: 'Examples',
  /** Follows the description of a deprecated command. */
  commandIsDeprecated: ({ advice }: { advice?: string }): string =>
    `This command is deprecated${advice ? `: ${advice}` : ''}`,

  /** A row's text, which may be empty, with one or more of the notes below. */
  withNotes: ({ text, notes }: { text: string; notes: readonly string[] }): string =>
    `${text && `${text} `}(${notes.join('; ')})`,
  /** Marks the subcommand or the switch that is chosen when none is named. */
  isDefaultNote: 'default',
  /** Marks a deprecated argument or subcommand. */
  deprecatedNote: ({ advice }: { advice?: string }): string => (advice ? `deprecated: ${advice}` : 'deprecated'),
  /** Marks a required argument under a title that does not say so. */
  requiredNote: 'required',
  /** The words that an argument accepts. */
  choicesNote: ({ choices }: { choices: readonly string[] }): string => `choices: ${choices.join(', ')}`,
  /** A line under a row, for a choice that has a text. */
  choiceLine: ({ choice, description }: { choice: string; description: string }): string =>
    `- ${choice}: ${description}`,
  /** A map's key may stand in the option's name. `form` is `--env.<key>`. */
  dottedNote: ({ form }: { form: string }): string => `also as ${form}`,
  /** How many values an argument takes. `max` is at least 2, and may be `min` or `Infinity`. */
  countNote: ({ min, max }: { min: number; max: number }): string =>
    max === Infinity ? `at least ${min} values` : max > min ? `${min} to ${max} values` : `${min} values`,
  /** An option takes more values in its own word than as separate words. `assign` is `=`, and `separator` is `,`. */
  joinedCountNote: ({ max, assign, separator }: { max: number; assign: string; separator: string }): string =>
    `up to ${max} values after "${assign}", with "${separator}" between them`,
  /** Each of an argument's words is cut into values. */
  separatorNote: ({ separator }: { separator: string }): string => `separated by "${separator}"`,
  /** Marks a counter, or an option that is given again for each further value. */
  repeatableNote: 'repeatable',
  /** An argument's default, as a user would type it. */
  defaultNote: ({ value }: { value: string }): string => `default: ${value}`,
  /** Marks a flag that is on unless it is negated. */
  defaultOnNote: 'default: on',
  /** What an option gives when it stands alone. */
  bareNote: ({ value }: { value: string }): string => `without a value: ${value}`,
  /** The config files that are searched for, joined by `anyOf`. */
  findsNote: ({ files }: { files: string }): string => `looks for ${files}`,
  /** The config files in the user's config directory, joined by `anyOf`. */
  userFilesNote: ({ files }: { files: string }): string => `also reads ${files}`,
  /** The environment variable that an argument reads. */
  variableNote: ({ variable }: { variable: string }): string => `env: ${variable}`,
  /** The arguments that must be given with this row's, joined by `allOf`. */
  needsNote: ({ others }: { others: string }): string => `needs ${others}`,
  /** What an argument's default becomes when another is given. For a flag, `value` is `true` or `false`. */
  impliedNote: ({ value, other, isFlag }: { value: string; other: string; isFlag?: boolean }): string =>
    isFlag ? `${value === 'true' ? 'on' : 'off'} with ${other}` : `default with ${other}: ${value}`,
  /** Exactly one of this row's argument and `others` must be given. `others` are joined by `anyOf`. */
  eitherNote: ({ others }: { others: string }): string => `give either this or ${others}`,
  /** One or more of some arguments must be given. `all` includes this one, and is joined by `allOf`. */
  atLeastOneNote: ({ all }: { all: string }): string => `give at least one of ${all}`,
  /** The arguments that this row's excludes, joined by `anyOf`. */
  notWithNote: ({ others }: { others: string }): string => `not with ${others}`,

  /** The title, in a manual, of a group that has none. */
  untitledTitle: 'Other arguments',
  /** Closes a subcommand's part of the Markdown page. `command` is a link to its parent. */
  parentOptionsApply: ({ command }: { command: string }): string => `The options of ${command} apply too.`,
  /** What a man page calls a program that has no summary. */
  unknownPurpose: 'a command-line program',
  /** The man page's section with the name and the summary. */
  nameTitle: 'Name',
  /** The man page's section with the usage. */
  synopsisTitle: 'Synopsis',
  /** The man page's section with the description. */
  descriptionTitle: 'Description',
  /** The man page's section with a part for each subcommand. */
  commandPartsTitle: 'Commands',
  /** The man page's section with the variables. */
  environmentTitle: 'Environment',
  /** The man page's section with the config files. */
  filesTitle: 'Files',
  /** Describes, in the man page, a file that is searched for. `option` could name another. `stopAt` ends the search. */
  searchedFileText: ({ option, stopAt }: { option: string; stopAt?: string | undefined }): string =>
    `Settings, looked for in the working directory and then in each directory above it${stopAt ? `, up to the first that has ${stopAt}` : ''}, unless ${option} names a file.`,
  /** Describes, in the man page, a file with a fixed place, or the default file. */
  fallbackFileText: ({ option }: { option: string }): string =>
    `Settings, read if ${option} names no file and no other is found.`,
  /** Describes, in the man page, a file in the user's config directory. */
  userFileText: "The user's settings, for what the files above leave out. XDG_CONFIG_HOME replaces ~/.config.",
  /** Describes, in the man page, a file in the system's config directory. */
  systemFileText: "The system's settings, for what all other files leave out. XDG_CONFIG_DIRS replaces /etc/xdg.",
  /** The man page's section with the epilog. */
  notesTitle: 'Notes',
};
