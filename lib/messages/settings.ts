/** `ConfigCommand` and `saveConfig`. */
export const settingMessages = {
  /** The summary of `ConfigCommand`. */
  configSummary: 'Show and change settings',
  /** The summary of `config list`. */
  configListSummary: 'List the settings, and where each is set',
  /** The summary of `config get`. */
  configGetSummary: 'Print the value of a setting',
  /** The summary of `config set`. */
  configSetSummary: 'Store a setting in your config file',
  /** The summary of `config unset`. */
  configUnsetSummary: 'Remove a setting from your config file',
  /** The summary of `config path`. */
  configPathSummary: 'Print the path of your config file',
  /** Describes `<key>`. */
  configKeyArgument: "The setting's name. That of a command starts with the command and a dot",
  /** Describes `<value>`. */
  configValueArgument: 'Leave a secret out to type it unseen, or to pipe it in',
  /** Describes `--reveal`. */
  configRevealOption: 'Print the value even if it is a secret',
  /** The source of a profile's value in `config list`. Both are bare. */
  fileWithProfile: ({ file, profile }: { file: string; profile: string }): string => `${file}, profile ${profile}`,
  /** The source of a value that a run would not get. */
  notInEffect: ({ source }: { source: string }): string => `${source} (not in effect)`,
  /** No argument has the key that was typed. */
  unknownSetting: ({ key }: { key: string }): string => `Unknown key ${key}`,
  /** `config get` has found no value and no default. */
  keyHasNoValue: ({ key }: { key: string }): string => `${key} has no value`,
  /** `config get` was asked for a secret. */
  keyIsSecret: ({ key }: { key: string }): string => `${key} is a secret`,
  /** The hint for `keyIsSecret`. */
  keyIsSecretHint: 'Add --reveal to print it.',
  /** `config set` was given no value. */
  settingNeedsValue: ({ key }: { key: string }): string => `Missing the value for ${key}`,
  /** The hint for `settingNeedsValue`, for a secret. */
  secretFromStdinHint: 'Pipe it to this command, or type it when a terminal asks for it.',
  /** Standard input has no text for `config set`. */
  cannotReadSecret: ({ reason }: { reason: string }): string => `Cannot read the value from standard input: ${reason}`,
  /** No data in a file stands for a value. */
  valueNotStorable: ({ key }: { key: string }): string =>
    `Cannot store this value of ${key}: a config file would not give it back`,
  /** Warns after `config set`. `source` is a variable, a file or a `fileWithProfile`. */
  valueIsHidden: ({ key, source }: { key: string; source: string }): string =>
    `${key} is stored, but the value from ${source} wins`,
  /** Nothing is written to a profile that a project has chosen. */
  profileOfProject: ({ profile, file }: { profile: string; file: string }): string =>
    `Cannot change the profile ${profile}, since a project's file has chosen it: ${file}`,
  /** The hint for `profileOfProject`. */
  profileOfProjectHint: 'Name the profile on the command line.',
  /** `config unset profiles.NAME` has found no such profile. */
  profileNotStored: ({ profile, file }: { profile: string; file: string }): string =>
    `There is no profile ${profile} in ${file}`,
  /** The reason in `cannotChangeFile` for TOML, a module, or an author's own format. */
  formatNotWritable: 'only JSON and YAML can be changed by this command',
  /** The reason in `cannotChangeFile` where the changed text would not be read as intended. */
  editNotExact: 'this key cannot be changed on its own, as when a YAML alias shares it',
  /** The reason in `cannotChangeFile` where storing a key would replace another value. */
  keyInTheWay: ({ key }: { key: string }): string => `${key} holds something else, which would be lost`,
  /** The hint for the last three. */
  editByHand: 'Change the file in an editor.',
};
