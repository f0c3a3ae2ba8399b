const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
const because = (reason: string | undefined): string => (reason ? `: ${reason}` : '');

function amount(min: number, max: number): string {
  if (max === Infinity) return `at least ${counted(min, 'value')}`;
  return min === max ? counted(max, 'value') : `${min} to ${counted(max, 'value')}`;
}

/**
 * Usage errors and warnings. A `subject` names an argument, with its source if that is not the command line. A user's
 * words arrive quoted and safe to print, and a `value` is absent where it could be a secret.
 */
export const errorMessages = {
  /** Words that nothing took. `more` counts those that are not listed. */
  unrecognizedArguments: ({ words, more }: { words: readonly string[]; more: number }): string =>
    `Unrecognized arguments: [${words.join(', ')}]${more ? ` and ${more} more` : ''}`,
  /** A word stands where a subcommand was due, and names none. `reason` lists them if one is required and none is near. */
  unknownCommand: ({ word, reason }: { word: string; reason?: string }): string =>
    `Unknown command ${word}${because(reason)}`,
  /** A kind or a check refused a value. `key` is its key in a map. */
  invalidValue: (values: { subject: string; value?: string; key?: string; reason?: string }): string => {
    const { subject, value, key, reason } = values;
    return `Invalid value${value ? ` ${value}` : ''}${key ? ` at ${key}` : ''} for ${subject}${because(reason)}`;
  },
  /** An option got no value. `reason` says what it expects. */
  missingValue: ({ subject, reason }: { subject: string; reason?: string }): string =>
    `Missing value for ${subject}${because(reason)}`,
  /** An argument got `count` values, and needs `min`. `max` may be `Infinity`. */
  tooFewValues: ({ subject, min, max, count }: { subject: string; min: number; max: number; count: number }): string =>
    `Too few values for ${subject}: expected ${amount(min, max)}, got ${count}`,
  /** An argument got `count` values, and takes `max`. */
  tooManyValues: ({ subject, min, max, count }: { subject: string; min: number; max: number; count: number }): string =>
    `Too many values for ${subject}: expected ${amount(min, max)}, got ${count}`,
  /** An option that takes no value got one. */
  unexpectedValue: ({ subject, value }: { subject: string; value?: string }): string =>
    `Unexpected value${value ? ` ${value}` : ''} for ${subject}: it takes none`,
  /** A required option is absent. `reason` lists its choices. */
  missingOption: ({ name, reason }: { name: string; reason?: string }): string =>
    `Missing required option ${name}${because(reason)}`,
  /** A required positional is absent. `reason` lists its choices. */
  missingPositional: ({ name, reason }: { name: string; reason?: string }): string =>
    `Missing required argument ${name}${because(reason)}`,
  /** A required subcommand is absent. `reason` lists those that are not hidden. */
  missingCommand: ({ reason }: { reason?: string }): string => `Missing command${because(reason)}`,
  /** Arguments that exclude each other were given. */
  mutuallyExclusive: ({ given }: { given: string }): string => `${given} cannot be used together`,
  /** None of a required set was given. */
  missingAll: ({ absent }: { absent: string }): string => `Missing ${absent}, which are required together`,
  /** A part of a set was given. `count` is how many are absent. If `isOneWay`, they do not need `given` in turn. */
  missingPartners: ({
    absent,
    given,
    isOneWay,
  }: {
    absent: string;
    count: number;
    given: string;
    isOneWay?: boolean;
  }): string => `Missing ${absent}, which ${isOneWay ? `${given} needs` : `must be given together with ${given}`}`,
  /** None of some alternatives was given. */
  missingOneOf: ({ absent }: { absent: string }): string => `Missing ${absent}: one of them is required`,
  /** A `check()` refused the values of `count` arguments, and gave no message. */
  failedCheck: ({ names, count }: { names: string; count: number }): string =>
    count === 1 ? `The value of ${names} is not allowed` : `The values of ${names} are not allowed together`,
  /** Why a word is none of the choices or subcommands. */
  expectedChoice: ({ choices }: { choices: string }): string => `expected ${choices}`,
  /** The last alternative of a list that is too long to print. */
  otherChoices: ({ count }: { count: number }): string => `one of ${count} more`,

  /** The subject for a value from the environment. */
  fromEnvironment: ({ name, variable }: { name: string; variable: string }): string =>
    `${name} (from the environment variable ${variable})`,
  /** The subject for a value from a config file. */
  fromConfigFile: ({ name, key, file }: { name: string; key: string; file: string }): string =>
    `${name} (from ${key} in ${file})`,
  /** The subject for a value from the setting `initial`. */
  fromInitial: ({ name }: { name: string }): string => `${name} (from its initial value)`,
  /** An error about a word of a response file. */
  inResponseFile: ({ message, file, line }: { message: string; file: string; line: number }): string =>
    `${message} (in ${file}, line ${line})`,

  /** Follows the last error that is printed. */
  moreErrors: ({ count }: { count: number }): string => `... and ${counted(count, 'more error')}`,
  /** Closes a list of errors. */
  seeHelp: ({ command }: { command: string }): string => `Run "${command}" for usage.`,

  /** A deprecated command was used. */
  deprecatedCommand: ({ name, advice }: { name: string; advice?: string }): string =>
    `The command "${name}" is deprecated${because(advice)}`,
  /** A deprecated argument was used. */
  deprecatedArgument: ({ subject, advice }: { subject: string; advice?: string }): string =>
    `${subject} is deprecated${because(advice)}`,
};
