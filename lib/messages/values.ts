/** What the built-in kinds expect, and what their options are for. */
export const valueMessages = {
  /** Why a word is no `number()`. */
  expectedNumber: 'expected a number',
  /** Why a word is no `integer()` or `bigint()`. */
  expectedInteger: 'expected an integer',
  /** Why an integer is out of range. */
  expectedIntegerIn: ({ min, max }: { min: number; max: number }): string =>
    `expected an integer from ${min} to ${max}`,
  /** Why a word is no value of a flag. The words that it lists are the same in every language. */
  expectedBoolean: 'expected true or false (also yes/no, y/n, on/off, 1/0)',
  /** Why a word is no value of a counter. */
  expectedCount: 'expected a count: 0, 1, 2 and so on',
  /** Why a word is no entry of a map. */
  expectedPair: ({ joint }: { joint: string }): string => `expected key${joint}value`,
  /** The reason where a check gives none. */
  notAllowed: 'not allowed',
  /** Stands for a number in help. */
  numberPlaceholder: 'number',
  /** Stands for an integer in help. */
  integerPlaceholder: 'integer',
  /** Stands for the path of a file in help. */
  filePlaceholder: 'file',
  /** Describes `--help`. */
  helpOption: 'Show this help',
  /** Describes `--version`. */
  versionOption: 'Show the version',
  /** Describes `option.color()`. */
  colorOption: 'When to use color',
  /** Describes `option.jsonOutput()`. */
  jsonOption: 'Print the result as JSON',
  /** Describes `option.configFile()`. */
  configFileOption: 'Read settings from this file',
  /** Describes `option.profile()`. */
  profileOption: 'Use this profile of the config files',
};
