/** What a user could do about an error. A user's words arrive quoted and safe to print; an `option` is bare. */
export const hintMessages = {
  /** The nearest names, joined by `anyOf`. */
  didYouMean: ({ names }: { names: string }): string => `Did you mean ${names}?`,
  /** A word that nothing took stands where a subcommand could, and is like none of them. */
  notACommand: ({ word, choices }: { word: string; choices: string }): string =>
    `Unknown command ${word}. Try ${choices}.`,
  /** The word differs from a name only in letter case. */
  didYouMeanCase: ({ name }: { name: string }): string => `Letter case matters. Did you mean ${name}?`,
  /** The word is an option's name in camelCase or snake_case. */
  didYouMeanHyphens: ({ name }: { name: string }): string =>
    `The words of a name are joined with hyphens. Did you mean ${name}?`,
  /** `--no-x` was typed, and `--x` has no such form. */
  notNegatable: ({ option, typed }: { option: string; typed: string }): string =>
    `${option} has no form ${typed}. Leave it out, or give it another value.`,
  /** `--no-x` was typed for an `--x` that takes no value and has no such form, or `--x` where there is only `--no-x`. */
  notNegatableBare: ({ option, typed }: { option: string; typed: string }): string =>
    `${option} has no form ${typed}. Leave it out.`,
  /** A missing argument has a variable. */
  variableCanSet: ({ variable }: { variable: string }): string =>
    `The environment variable ${variable} can set it too.`,
  /** An option lacks its value, and the next word spells an option. */
  joinValue: ({ word, joined }: { word: string; joined: string }): string =>
    `If ${word} is the value, write ${joined}.`,
  /** An option lacks its value, and the next word spells an option but could be a secret. `joined` is the option with a placeholder. */
  joinSecretValue: ({ joined }: { joined: string }): string =>
    `A value that looks like an option is written ${joined}.`,
  /** An option takes its value only in its own word. `joined` is the option with a placeholder. */
  attachValue: ({ option, joined }: { option: string; joined: string }): string =>
    `${option} does not take the next word. Its value is written ${joined}.`,
  /** A positional that takes the words after `--` is missing. */
  putAfterEnd: ({ positional, end }: { positional: string; end: string }): string => `Put ${positional} after ${end}.`,
  /** A list took the word of a positional. `word` is absent if it could be a secret, and `end` if there is no `--`. */
  takenByList: (values: { option: string; word?: string; positional: string; end?: string }): string => {
    const { option, word = 'its last word', positional, end } = values;
    return `${option} took ${word} as a value. If that is ${positional}, put it before ${option}${end ? `, or after ${end}` : ''}.`;
  },
  /** An option stands after `--`. */
  afterEnd: ({ end }: { end: string }): string => `Words after ${end} are never read as options.`,
  /** A name has white space around it. */
  removeSpace: ({ name }: { name: string }): string => `Remove the white space around ${name}.`,
  /** A name and more are one word of the command line. */
  checkQuotes: ({ name }: { name: string }): string =>
    `${name} and what follows it were passed as one word. Check the quotes.`,
  /** A value has spaces where commas would fit, as PowerShell makes of `a,b`. `quoted` is the word to type. */
  quoteCommas: ({ quoted }: { quoted: string }): string =>
    `If the spaces stand for commas, write ${quoted}. PowerShell needs the quotes.`,
  /** A name and more are one line of a response file. */
  oneWordPerLine: ({ name }: { name: string }): string =>
    `Each line of a response file is one word. Put ${name} on a line of its own.`,
  /** An option was copied from a document that changed its hyphens. */
  longDash: ({ typed, option }: { typed: string; option: string }): string =>
    `${typed} starts with a long dash, as documents print it. Type ${option} with plain hyphens.`,
  /** An option that takes the next word only if it is a choice is followed by another word. */
  notAChoice: ({ word, option, choices }: { word: string; option: string; choices: string }): string =>
    `If ${word} is meant for ${option}: it takes ${choices}.`,
  /** A flag is followed by `true`, `false` or the like. `short` says the same without a value. */
  flagTakesNoWord: ({ option, joined, short }: { option: string; joined: string; short: string }): string =>
    `${option} does not take the next word. Write ${joined}, or just ${short}.`,
  /** An option stands before the subcommand `name` that has it. `command` is its full name. */
  optionTooEarly: ({ option, command, name }: { option: string; command: string; name: string }): string =>
    `${option} is an option of ${command}. Put it after ${name}.`,
  /** An option belongs to other commands, which are joined by `allOf`. */
  optionOfOthers: ({ option, commands }: { option: string; commands: string; count: number }): string =>
    `${option} is an option of ${commands}.`,
  /** Short options were joined, and `bundling` is off. */
  noBundling: ({ apart }: { apart: string }): string =>
    `Short options cannot be bundled here. Write them apart: ${apart}`,
};
