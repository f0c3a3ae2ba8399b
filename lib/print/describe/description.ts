import type { SyntaxConfig } from '../../core/declare/config.js';
import type { ConfigFileSettings } from '../../core/declare/descriptor-types.js';

/** Settings that stand in a description only where a program sets them. */
type OptIn = 'flagValues' | 'preferBundles' | 'optionsBeforeCommand' | 'nameStyle' | 'envPrefix';

/** The settings that decide how words are read, with their defaults filled in. */
export type SyntaxDescription = Required<Omit<SyntaxConfig, 'namedArgPrefix' | OptIn>> & Pick<SyntaxConfig, OptIn>;

/** One flag of `option.switches()`, as data. */
export interface SwitchDescription {
  /** The switch's key, which is how a variable, a config file and `default` spell its value. */
  readonly key: string;
  /** The names, without their prefix. */
  readonly longNames: readonly string[];
  /** The names, without their prefix. */
  readonly shortNames: readonly string[];
  /** The switch's text in help. */
  readonly description?: string;
}

/** How a `configFile()` finds and reads its files, as data. */
export interface ConfigFileDescription extends Pick<ConfigFileSettings, 'stopAt' | 'key' | 'unknownKeys'> {
  /** The names that it searches for. */
  readonly find?: readonly string[];
  /** The entries of `find` that read one table of a shared file. */
  readonly tables?: readonly { readonly name: string; readonly key: readonly string[] }[];
  /** The names below the user's config directory. */
  readonly user?: readonly string[];
  /** The file extensions of all the `formats`. */
  readonly extensions?: readonly string[];
}

/** An option or a positional, as data. */
export interface ArgumentDescription {
  /** The static field that declares the argument. */
  readonly field: string;
  /** Whether the argument is known by a name or by its place. */
  readonly role: 'option' | 'positional';
  /** The names, without their prefix. */
  readonly longNames: readonly string[];
  /** The names, without their prefix. */
  readonly shortNames: readonly string[];
  /** Long names that work, and are never shown. */
  readonly unlistedNames?: readonly string[];
  /** The flags of `option.switches()`. The argument has the names of all of them. */
  readonly switches?: readonly SwitchDescription[];
  /**
   * `string`, `number`, `integer`, `bigint`, `choice`, `custom`, `flag`, `counter`, `callback`, `color`, `config-file`, `profile`,
   * `switches`, `rest`, `after-end`, `help`, `version`, or the name of a kind that `custom()` was given. Later releases may add more.
   */
  readonly kind: string;
  /** What it takes in a config file or a tool's input. `custom` is a word that the author's code reads. Since 0.4. */
  readonly dataType?: 'text' | 'boolean' | 'number' | 'integer' | 'bigint' | 'count' | 'json' | 'custom';
  /** How the values become one. `fold` is `.action()`, and `none` is a callback. */
  readonly collection: 'single' | 'list' | 'lists' | 'map' | 'count' | 'fold' | 'none';
  /** The fewest values of an occurrence, or of a positional in all. */
  readonly min: number;
  /** The most, or `null` for any number. */
  readonly max: number | null;
  /** Whether the argument's absence is a usage error. */
  readonly required: boolean;
  /** How help names the value or the positional: `<file>`. */
  readonly placeholder: string;
  /** The spellings that the argument accepts. */
  readonly choices?: readonly string[];
  /** The texts of the choices that have one. A secret's are left out. */
  readonly choiceDescriptions?: readonly { readonly choice: string; readonly description: string }[];
  /** The default as a user would type it: the words of each occurrence. A secret's is left out. */
  readonly default?: readonly (readonly string[])[];
  /** Set where there is a default that `default` does not give: a function, a secret, or a value without a spelling. */
  readonly hasUnlistedDefault?: true;
  /** What the argument gives when it stands without a value, spelled like `default`. */
  readonly bare?: readonly (readonly string[])[];
  /** Set where a list or a map can stand without a value, and `bare` does not give what it then is. */
  readonly hasUnlistedBare?: true;
  /** Whether `--no-name` is accepted. */
  readonly negatable: boolean;
  /** What `--no-name` gives after `.negatable()`, as JSON text, unless it is a secret or has no such form. */
  readonly negatedValue?: string;
  /** The text of a row of its own for `--no-name`. */
  readonly negationDescription?: string;
  /** Set where a map's key may follow the option's name after a dot. */
  readonly dotted?: true;
  /** Set where a value must stand in the option's own word. */
  readonly attached?: true;
  /** In place of the setting `variadicNamedArgument`. */
  readonly variadic?: boolean;
  /** Where every value is cut, in place of the setting `valueSep`; `''` for nowhere. */
  readonly separator?: string;
  /** Set where a choice is accepted in any letter case. */
  readonly ignoresCase?: true;
  /** Set for the positional that takes the words after `--`, and no turn among the others. */
  readonly followsEnd?: true;
  /** Set for `positional.rest({ everything: true })`. Since 0.4. */
  readonly takesEverything?: true;
  /** Set where a person at a terminal is asked for a value that is missing. */
  readonly prompts?: true;
  /** The JSON Schema of one value, for a kind from `argclass/kinds`. */
  readonly schema?: Readonly<Record<string, unknown>>;
  /** Set for a `configFile()`, with how it finds and reads its files. */
  readonly configFile?: ConfigFileDescription;
  /** The variable that the argument reads. */
  readonly env?: string;
  /** Set where no variable and no config file may give its value. */
  readonly commandLineOnly?: true;
  /** Set where no project's config file and no tool call may give its value. */
  readonly userOnly?: true;
  /** Set for `option.profile()`. */
  readonly setsProfile?: true;
  /** Set where the argument's value is a path that is made absolute. */
  readonly resolves?: true;
  /** For a path: whether there must be something at it. Descriptions from before 0.4 do not say. */
  readonly mustExist?: boolean;
  /** Set for the positional of `Reference`, whose words name a command. */
  readonly namesCommand?: true;
  /** Set for `option.jsonOutput()`, since 0.4. */
  readonly setsJson?: true;
  /** Set for `option.color()`, since 0.4. */
  readonly setsStyling?: true;
  /** Whether the argument's value is kept out of all output. */
  readonly secret: boolean;
  /** Whether giving it turns all requirements off. */
  readonly liftsRequirements: boolean;
  /** Whether an outer command has this same option. */
  readonly shared: boolean;
  /** Set where an outer command has this same option, but with other modifiers. Since 0.4. */
  readonly redeclared?: true;
  /** Whether the argument is left out of help and manuals. */
  readonly hidden: boolean;
  /** `true`, or the advice. */
  readonly deprecated?: string | true;
  /** The argument's text in help. */
  readonly description?: string;
  /** The heading that the argument is listed under. */
  readonly group?: { readonly title: string; readonly description?: string };
}

/** A rule between arguments, as data. */
export interface RuleDescription {
  /** In `requires` the first field demands the others, and in `implies` it sets the second. Later releases may add kinds. */
  readonly kind: 'exclusive' | 'together' | 'requires' | 'at-least-one' | 'check' | 'implies';
  /** Whether `.required()` was called on the rule. */
  readonly required: boolean;
  /** The fields of the rule's arguments. */
  readonly fields: readonly string[];
  /** For `implies`: the second field's value, as JSON text, unless it is a secret or has no such form. */
  readonly value?: string;
  /** For `implies`: the value that the first field must have been given, likewise. */
  readonly when?: string;
}

/** What a parent's help says of a command. */
export interface CommandSummary {
  /** The subcommand's name, or for the root the program's. */
  readonly name: string;
  /** The command's other names. */
  readonly aliases: readonly string[];
  /** Spellings of the command's name that work, and are never shown. */
  readonly unlistedNames?: readonly string[];
  /** The heading that the command is listed under. */
  readonly group?: string;
  /** One line about it. */
  readonly summary?: string;
  /** Whether the command is chosen when none is named. */
  readonly isDefault: boolean;
  /** Whether the command is left out of help and manuals. */
  readonly hidden: boolean;
  /** `true`, or the advice. */
  readonly deprecated?: string | true;
}

/** What a command's own help says of it. */
export interface CommandDetails extends CommandSummary {
  /** From `meta`. */
  readonly version?: string;
  /** Whether the command brings `--version`. */
  readonly hasVersionOption: boolean;
  /** The command's `option.help()`, which also holds for the commands below it. */
  readonly helpOption?: ArgumentDescription;
  /** The command's `option.version()`, which also holds for the commands below it. */
  readonly versionOption?: ArgumentDescription;
  /** From `meta`. */
  readonly description?: string;
  /** The author's usage line, in which `%(PROG)` stands for the command's full name. */
  readonly usage?: string;
  /** From `meta`. */
  readonly epilog?: string;
  /** From `meta`. */
  readonly examples: readonly { readonly command: string; readonly description?: string }[];
  /** In the order of declaration. */
  readonly arguments: readonly ArgumentDescription[];
  /** The rules between the command's arguments. */
  readonly rules: readonly RuleDescription[];
  /** Whether the command has an `unrecognized()` field. */
  readonly acceptsUnrecognized: boolean;
  /** Set where the `unrecognized()` field also takes the word after an unknown option. */
  readonly keepsUnknownValues?: true;
  /** Set where the `unrecognized()` field takes only surplus words, and no unknown options. */
  readonly refusesUnknownOptions?: true;
  /** Set where `meta` offers the command to agents, since 0.4. */
  readonly tool?: { readonly readOnly: boolean };
  /** Set where `meta` says that nothing which its parents require is required, since 0.4. */
  readonly liftsRequirements?: true;
  /** Whether the command is a usage error to name no subcommand. */
  readonly requiresSubcommand: boolean;
  /** In the order of declaration. */
  readonly subcommands: readonly CommandSummary[];
}
