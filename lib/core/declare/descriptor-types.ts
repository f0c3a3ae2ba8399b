import type { Completer } from './completer.js';
import type { Config } from './config.js';
import type { Awaitable, Result } from './result.js';
import type { Text } from './text.js';

/** A static field that puts a `T` into the command's arguments. */
export interface Field<T> {
  /** Carries the type. It does not exist at run time. */
  readonly '~value': T;
}

/** Marks a descriptor that has been given a value, after which its type can no longer change. */
export interface Settled {
  /** Carries the mark. It does not exist at run time. */
  readonly '~settled'?: true;
}

/** A descriptor that is not {@link Settled}: `.list()`, `.keyValue()` and `.action()` come before `.default()`. */
export interface Unsettled<T = unknown> extends Field<T> {
  /** Carries the mark. It does not exist at run time. */
  readonly '~settled'?: 'this modifier must come before .default(), .allowNoValue(), .forceNoValue() and .negatable()';
}

/** A default: a value, or a function that is called at each parse that needs it. */
export type Given<T> = T | (() => T);

/** `true` or nothing passes; `false` or a message is a usage error. */
export type Verdict = boolean | string | void;

/** One occurrence of a callback option, as the user typed it. */
export interface RawOccurrence {
  /** The option's name as typed, with its prefix. */
  readonly name: string;
  /** The words given to it. */
  readonly values: readonly string[];
  /** The settings of this run, with the syntax defaults filled in. */
  readonly config: Config;
}

/** What `option.callback()` calls. A returned `Result` takes effect, and any other value is ignored. */
export type Callback = (values: string[], raw: RawOccurrence) => Result | unknown;

/** Turns the text of a config file into an object, or throws. */
export type ConfigParser = (text: string, path: string) => unknown;

/**
 * A format of config files, such as `yaml` from `argclass/yaml`.
 *
 * @example
 * const ini: ConfigFormat = { extensions: ['.ini'], parse: (text) => decode(text) };
 */
export interface ConfigFormat {
  /** The ends of the names of its files, in any letter case: `['.yaml', '.yml']`. */
  readonly extensions: readonly string[];
  /** Reads one file. It may be async. */
  readonly parse: ConfigParser;
}

/** How `option.configFile()` reads its file. */
export interface ConfigFileSettings {
  /** Formats by a file's extension. */
  readonly formats?: readonly ConfigFormat[];
  /** Reads a file that has none of the `formats`, in place of JSON with comments. */
  readonly parse?: ConfigParser;
  /**
   * When the user names no file, the first of these in the working directory or above it is read. A JavaScript module
   * gives its default export, and modules are imported only if this or `user` lists one. A name that is absolute or
   * starts with `~/` is tried last. With `key`, only that table of a shared file is read, and a file without it is
   * passed over.
   *
   * @example
   * static config = option.configFile({ find: [{ name: 'pyproject.toml', key: ['tool', 'ship'] }], formats: [toml] });
   */
  readonly find?: readonly (string | { readonly name: string; readonly key: readonly string[] })[];
  /** Ends the search upwards with the first directory that has an entry of this name, such as `.git`. */
  readonly stopAt?: string;
  /**
   * A name below the user's config directory, and then below the system's. Of several, the first that exists in a
   * directory counts. These files give what the named, found or default file leaves out.
   *
   * @example
   * static config = option.configFile({ find: ['.shiprc.json'], user: 'ship/config.json' });
   */
  readonly user?: string | readonly string[];
  /** The key that holds the settings in a `package.json`. A `package.json` without that key is passed over. */
  readonly key?: string;
  /** How to treat a key that names no argument. Default: `'error'`. */
  readonly unknownKeys?: 'error' | 'warn' | 'ignore';
}

/** The modifiers of every option and positional. Each returns a new descriptor. */
export interface ArgumentDescriptor {
  /** Tells descriptors from plain fields. It does not exist at run time. */
  readonly '~argument': true;
  /**
   * Sets the text in help.
   *
   * @example
   * static env = option.string().describe('Where to deploy');
   */
  describe(text: Text): this;
  /**
   * Lists the argument under a heading of its own in help.
   *
   * @example
   * static json = option.flag().group('Output', 'How results are printed.');
   */
  group(title: Text, description?: Text): this;
  /** Leaves the argument out of help, suggestions, completion and manuals. It still works. */
  hidden(): this;
  /**
   * Keeps the argument working, and warns on stderr when it is used.
   *
   * @example
   * static out = option.string().deprecated('use --output');
   */
  deprecated(advice?: Text): this;
}

/** The modifiers that name an option. */
export interface NameModifiers {
  /**
   * Replaces the long names. They are written without a prefix.
   *
   * @example
   * static color = option.string().long('color', 'colour');
   */
  long(...names: string[]): this;
  /**
   * Sets the short names. They are written without a prefix.
   *
   * @example
   * static force = option.flag().short('f');
   */
  short(...names: string[]): this;
  /**
   * Adds long names that work, and are never shown or offered.
   *
   * @example
   * static recursive = option.flag().alias('recurse');
   */
  alias(...names: string[]): this;
}

/** The modifiers of every option. */
export interface OptionDescriptor extends ArgumentDescriptor, NameModifiers {
  /**
   * When this option is given, nothing required is checked, so required fields may then be `undefined`.
   *
   * @example
   * static listPlugins = option.flag().liftsRequirements();
   */
  liftsRequirements(): this;
}

/** The modifiers of an argument that a config file can set. */
export interface CommandLineOnlyModifier {
  /**
   * Lets no variable and no config file give the value. Its key in a file is an error.
   *
   * @example
   * static yes = option.flag().commandLineOnly();
   */
  commandLineOnly(): this;
  /**
   * Lets neither a project's config file nor an MCP call give the value. The user's own files and variables still can.
   *
   * @example
   * static host = option.string().default('api.example.com').userOnly();
   */
  userOnly(): this;
}

/** The modifiers of an argument that a variable can set. */
export interface EnvModifier extends CommandLineOnlyModifier {
  /**
   * Reads this variable when the command line gives no value. An empty variable is unset.
   *
   * @example
   * static port = option.integer().env('PORT').default(80);
   */
  env(name: string): this;
}

/** The modifier of an argument that a person can be asked for. */
export interface PromptModifier {
  /**
   * Asks for the value on a terminal, when only the default would give one.
   *
   * @example
   * static name = option.string().required().prompt('What is the project called?');
   */
  prompt(question?: Text): this;
}

/** The modifier of an option that has a `--no-name`. */
export interface NegationModifier {
  /**
   * Gives `--no-name` a row of its own in help. A flag that has no other text and no short name shows only that row.
   *
   * @example
   * static color = option.flag().default(true).describeNegation('Print without colour'); // --no-color
   */
  describeNegation(text: Text): this;
}

/** The modifier of an option that takes a value. */
export interface AttachedModifier {
  /**
   * Takes a value only in the option's own word, never the next one.
   *
   * @example
   * static backup = option.choice(['simple', 'numbered']).allowNoValue('simple').attached(); // --backup[=KIND]
   */
  attached(): this;
}

/** The modifier of an option that can take several values. */
export interface VariadicModifier {
  /**
   * Says for this option alone whether it takes all the values that follow it, or only as many as it needs.
   *
   * @example
   * static header = option.string().list().variadic(false); // --header a file
   */
  variadic(on?: boolean): this;
}

/** The modifier of a list or a map. */
export interface SplitModifier {
  /**
   * Cuts every value from the command line or the environment at `separator`, however it was typed. `false` never cuts.
   *
   * @example
   * static names = option.string().list().split(','); // --names a,b gives ['a', 'b']
   */
  split(separator: string | false): this;
}

/** Makes a modifier that is only for `choice()` a compile error on any other kind. */
export interface NoChoice {
  /** Carries the mark. It does not exist at run time. */
  readonly '~choice': 'this modifier is for choice()';
}

/** The spellings that the mark of a `choice()` carries. */
export type SpellingOf<Choice> = Choice extends { readonly '~spelling': infer Word extends PropertyKey } ? Word : never;

/** The modifiers of an argument that takes words. */
export interface WordModifiers {
  /**
   * Names the value in help.
   *
   * @example
   * static out = option.string().placeholder('FILE'); // --out <FILE>
   */
  placeholder(name: string): this;
  /** Keeps the value out of help, errors and generated manuals. */
  secret(): this;
  /**
   * Says what TAB offers.
   *
   * @example
   * static out = option.string().complete('file');
   */
  complete(completer: Completer): this;
}

/** The modifiers of an argument whose words are converted to `Item`s. */
export interface ValueModifiers<Item, Choice = NoChoice> extends WordModifiers, EnvModifier, PromptModifier {
  /**
   * Accepts a choice in any letter case. The value is the declared member.
   *
   * @example
   * static level = option.choice(['info', 'debug']).ignoreCase(); // --level INFO gives 'info'
   */
  ignoreCase(this: Choice): this;
  /**
   * Gives choices a text each, for help, manuals, completion and menus. The keys are their spellings.
   *
   * @example
   * static mode = option.choice(['fast', 'safe']).describeChoices({ fast: 'Skip the checks', safe: 'Check each file' });
   */
  describeChoices(this: Choice, texts: { readonly [Word in SpellingOf<Choice>]?: Text }): this;
  /**
   * Checks each word before it is converted.
   *
   * @example
   * static mode = option.integer().preValidate((text) => text.length === 3 || 'expected three digits');
   */
  preValidate(check: (text: string) => Awaitable<Verdict>): this;
  /**
   * Checks each value after it is converted.
   *
   * @example
   * static port = option.integer().validate((port) => port < 65536 || 'expected at most 65535');
   */
  validate(check: (value: Item) => Awaitable<Verdict>): this;
}

/** An option with one value of type `T`, or `Absent` when nothing gives it one. `Extra` is what it gives without a word. */
export interface SingleOption<T, Absent = undefined, Extra = never, Choice = NoChoice>
  extends OptionDescriptor, AttachedModifier, NegationModifier, ValueModifiers<T, Choice>, Field<T | Absent | Extra> {
  /** Makes it a usage error to leave the argument out. */
  required(): SingleOption<T, never, Extra, Choice>;
  /** Makes the value `undefined` when absent. */
  optional(): SingleOption<T, undefined, Extra, Choice>;
  /**
   * Sets the value when absent. A function is called at each parse that needs it.
   *
   * @example
   * static replicas = option.integer().default(2);
   */
  default(value: Given<T | Extra>): SingleOption<T, never, Extra, Choice> & Settled;
  /** Sets a default that may be `undefined`, which the type then includes. */
  default(value: Given<T | Extra | undefined>): SingleOption<T, undefined, Extra, Choice> & Settled;
  /**
   * Lets the option stand without a value, which then gives `value`.
   *
   * @example
   * static jobs = option.integer().allowNoValue(4); // --jobs gives 4, --jobs 8 gives 8
   */
  allowNoValue(value: T): SingleOption<T, Absent, Extra, Choice> & Settled;
  /**
   * Lets the option stand without a value, which then gives `true`.
   *
   * @example
   * static host = option.string().allowNoValue(true); // string | true | undefined
   */
  allowNoValue(value: true): SingleOption<T, Absent, Extra | true, Choice> & Settled;
  /**
   * Adds `--no-name`, which gives `false`, or `value`.
   *
   * @example
   * static sourcemap = option.choice(['inline', 'external']).negatable(); // --no-sourcemap gives false
   */
  negatable<const Off = false>(value?: Off): SingleOption<T, Absent, Extra | NoInfer<Off>, Choice> & Settled;
  /**
   * Makes the option take no value and give `value`.
   *
   * @example
   * static best = option.integer().forceNoValue(9).default(6);
   */
  forceNoValue(value: T): SingleOption<T, Absent, Extra, Choice> & Settled;
  /**
   * Collects the values of all occurrences.
   *
   * @example
   * static tag = option.string().list(); // --tag a b --tag=c,d gives ['a', 'b', 'c', 'd']
   */
  list(this: Unsettled): MultiOption<T, T[], never, Choice>;
  /**
   * Collects a row for each occurrence.
   *
   * @example
   * static point = option.number().lists(); // --point 1 2 --point 3 4 gives [[1, 2], [3, 4]]
   */
  lists(this: Unsettled): MultiOption<T, T[][], never, Choice>;
  /**
   * Collects `key=value` pairs.
   *
   * @example
   * static define = option.string().keyValue().short('D'); // -Dmode=fast
   */
  keyValue(this: Unsettled): MultiOption<T, Map<string, T>, never, Choice>;
  /**
   * Folds the values into one, which is `start` when there are none.
   *
   * @example
   * static add = option.number().action((sum, value) => sum + value, 0);
   */
  action<Value>(
    this: Unsettled,
    step: (previous: Value, value: T) => Value,
    start: Value,
  ): MultiOption<T, Value, never, Choice>;
}

/** An option that gathers any number of `Item`s into one `Value`, or else gives `Extra`. */
export interface MultiOption<Item, Value, Extra = never, Choice = NoChoice>
  extends
    OptionDescriptor,
    AttachedModifier,
    NegationModifier,
    VariadicModifier,
    SplitModifier,
    ValueModifiers<Item, Choice>,
    Field<Value | Extra> {
  /** Makes it a usage error to leave the argument out. */
  required(): this;
  /** Makes the value empty when absent. */
  optional(): this;
  /** Sets the value when absent. Given values replace it, and never add to it. */
  default(value: Readonly<Value> | Extra | (() => Value | Extra)): this & Settled;
  /** Sets a default that may be `undefined`, which the type then includes. */
  default(
    value: Readonly<Value> | Given<Value | undefined>,
  ): MultiOption<Item, Value, Extra | undefined, Choice> & Settled;
  /** Adds `--no-name`, which drops the values so far and gives `false`. */
  negatable(): MultiOption<Item, Value, Extra | false, Choice> & Settled;
  /** Adds `--no-name`, which drops the values so far and gives those in `value`. */
  negatable(value: Readonly<Value>): this & Settled;
  /** Adds `--no-name`, which drops the values so far and gives `value`. */
  negatable<const Off>(value: Off): MultiOption<Item, Value, Extra | Off, Choice> & Settled;
  /**
   * Sets how many values each occurrence takes. `max` is `min` unless given, and may be `Infinity`.
   *
   * @example
   * static point = option.number().list().arity(2);
   */
  arity(min: number, max?: number): this;
  /**
   * Lets a map's key follow the option's name after a dot.
   *
   * @example
   * static env = option.string().keyValue().dotted(); // --env.MODE fast, --env.MODE=fast, --env MODE=fast
   */
  dotted(this: Field<ReadonlyMap<string, unknown> | Extra>): this;
  /** Lets the option stand without values, which then gives those in `value`. */
  allowNoValue(value: Readonly<Value>): this & Settled;
  /** Lets the option stand without values, and gives `true` if no occurrence has any. */
  allowNoValue(value: true): MultiOption<Item, Value, Extra | true, Choice> & Settled;
  /** Makes the option take no values and give those in `value`. */
  forceNoValue(value: Readonly<Value>): this & Settled;
  /** Folds the values of a list into one, which is `start` when there are none. */
  action<Folded>(
    this: Unsettled<Item[]>,
    step: (previous: Folded, value: Item) => Folded,
    start: Folded,
  ): MultiOption<Item, Folded, never, Choice>;
}

/** A positional with one value of type `T`, or `Absent` when nothing gives it one. */
export interface SinglePositional<T, Absent = never, Choice = NoChoice>
  extends ArgumentDescriptor, ValueModifiers<T, Choice>, Field<T | Absent> {
  /** Makes it a usage error to leave the argument out. This is the default. */
  required(): SinglePositional<T, never, Choice>;
  /** Makes the value `undefined` when absent. */
  optional(): SinglePositional<T, undefined, Choice>;
  /** Makes the positional optional, with this value when absent. A function is called at each parse that needs it. */
  default(value: Given<T>): SinglePositional<T, never, Choice> & Settled;
  /** Sets a default that may be `undefined`, which the type then includes. */
  default(value: Given<T | undefined>): SinglePositional<T, undefined, Choice> & Settled;
  /**
   * Takes one word or more.
   *
   * @example
   * static files = positional.string().list().optional();
   */
  list(this: Unsettled): MultiPositional<T, T[], Choice>;
  /** Takes one `key=value` word or more. */
  keyValue(this: Unsettled): MultiPositional<T, Map<string, T>, Choice>;
  /** Folds the word, or as many as `.arity()` allows, into `start`. */
  action<Value>(
    this: Unsettled,
    step: (previous: Value, value: T) => Value,
    start: Value,
  ): MultiPositional<T, Value, Choice>;
}

/** A positional that gathers several `Item`s into one `Value`. */
export interface MultiPositional<Item, Value, Choice = NoChoice>
  extends ArgumentDescriptor, SplitModifier, ValueModifiers<Item, Choice>, Field<Value> {
  /** Makes it a usage error to leave the argument out. This is the default. */
  required(): this;
  /** Makes the value empty when absent. */
  optional(): this;
  /** Makes the positional optional, with this value when absent. */
  default(value: Readonly<Value> | (() => Value)): this & Settled;
  /** Sets a default that may be `undefined`, which the type then includes. */
  default(
    value: Readonly<Value> | Given<Value | undefined>,
  ): MultiPositional<Item, Value | undefined, Choice> & Settled;
  /** Sets how many words the positional takes. `max` is `min` unless given, and may be `Infinity`. */
  arity(min: number, max?: number): this;
  /** Folds the values of a list into one, which is `start` when there are none. */
  action<Folded>(
    this: Unsettled<Item[]>,
    step: (previous: Folded, value: Item) => Folded,
    start: Folded,
  ): MultiPositional<Item, Folded, Choice>;
}

/** The words that are handed on untouched. */
export interface RestPositional<Absent = never>
  extends ArgumentDescriptor, WordModifiers, CommandLineOnlyModifier, Field<string[] | Absent> {
  /** Demands at least one word. */
  required(): this;
  /** Makes the value empty when absent. This is the default. */
  optional(): this;
  /** Sets the words when there are none. */
  default(value: readonly string[] | (() => string[])): this;
  /** Sets a default that may be `undefined`, which the type then includes. */
  default(value: Given<readonly string[] | undefined>): RestPositional<undefined>;
}

/** A boolean option. */
export interface FlagOption<Absent = never>
  extends OptionDescriptor, EnvModifier, NegationModifier, PromptModifier, Field<boolean | Absent> {
  /** Demands either `--name` or `--no-name`. */
  required(): FlagOption;
  /** Makes the value `undefined` when absent, so that "not said" differs from `--no-name`. */
  optional(): FlagOption<undefined>;
  /** Sets the value when absent. Help shows a flag that is on by default as `--[no-]name`. */
  default(value: boolean | (() => boolean)): FlagOption;
  /** Sets a default that may be `undefined`, which the type then includes. */
  default(value: Given<boolean | undefined>): FlagOption<undefined>;
  /**
   * While the flag is on, no prompt is shown, and `confirm()` throws.
   *
   * @example
   * static noInput = option.flag().stopsPrompts();
   */
  stopsPrompts(): this;
}

/** An option that counts its occurrences. */
export interface CounterOption<Absent = never> extends OptionDescriptor, EnvModifier, Field<number | Absent> {
  /** Demands at least one occurrence. */
  required(): this;
  /** Makes the count 0 when absent. This is the default. */
  optional(): this;
  /** Sets the value when absent. Occurrences count from 0, not from the default. */
  default(value: number | (() => number)): this;
  /** Sets a default that may be `undefined`, which the type then includes. */
  default(value: Given<number | undefined>): CounterOption<undefined>;
}

/** An option that calls a function and has no value. */
export interface CallbackOption extends OptionDescriptor, AttachedModifier, VariadicModifier, WordModifiers {
  /** Demands at least one occurrence. */
  required(): this;
  /** Lets the option be absent. This is the default. */
  optional(): this;
  /** Sets how many words each occurrence takes. `max` is `min` unless given, and may be `Infinity`. */
  arity(min: number, max?: number): this;
  /** Checks each word. The function is not called for an occurrence with a refused word. */
  preValidate(check: (text: string) => Awaitable<Verdict>): this;
  /** Checks each word, as `preValidate` does, since a callback's words are not converted. */
  validate(check: (text: string) => Awaitable<Verdict>): this;
}

/** The option that turns styling on and off. */
export interface ColorOption extends OptionDescriptor, AttachedModifier, EnvModifier, Field<boolean> {
  /** Names the value in help. */
  placeholder(name: string): this;
}

/** The option that names a config file. Its value is the path that was read, or `Absent`. */
export interface ConfigFileOption<Absent = undefined, Extra = never>
  extends OptionDescriptor, AttachedModifier, EnvModifier, NegationModifier, Field<string | Absent | Extra> {
  /** Makes it a usage error to leave the argument out. */
  required(): ConfigFileOption<never, Extra>;
  /** Lets the option be absent. This is the default. */
  optional(): ConfigFileOption<undefined, Extra>;
  /** Names the file to read when none is given. That file may be missing. */
  default(path: Given<string | undefined>): ConfigFileOption<undefined, Extra>;
  /** Adds `--no-name`, with which no file is read and the value is `false`, or `value`. */
  negatable<const Off = false>(value?: Off): ConfigFileOption<Absent, Extra | NoInfer<Off>>;
  /** Names the value in help. */
  placeholder(name: string): this;
  /** Says what TAB offers, in place of files. */
  complete(completer: Completer): this;
}

/** The option that chooses a profile of the config files. Its value is the profile's name, or `Absent`. */
export interface ProfileOption<Absent = undefined, Extra = never>
  extends OptionDescriptor, AttachedModifier, EnvModifier, NegationModifier, Field<string | Absent | Extra> {
  /** Makes it a usage error to choose no profile. */
  required(): ProfileOption<never, Extra>;
  /** Lets the option be absent. This is the default. */
  optional(): ProfileOption<undefined, Extra>;
  /** Names the profile to use when none is chosen. No file needs to have it. */
  default(name: Given<string>): ProfileOption<never, Extra>;
  /** Adds `--no-name`, with which no profile is used and the value is `false`, or `value`. */
  negatable<const Off = false>(value?: Off): ProfileOption<Absent, Extra | NoInfer<Off>>;
  /** Names the value in help. */
  placeholder(name: string): this;
}

/** One flag of `option.switches()`, where its value alone does not say enough. */
export interface SwitchEntry {
  /** What the flag gives. Default: its key. */
  readonly value?: unknown;
  /** Its short name, without a prefix. */
  readonly short?: string;
  /** Its text in help. */
  readonly description?: Text;
}

/** Several flags with one value: that of the last given, or `Absent`. */
export interface SwitchesOption<T, Absent = undefined>
  extends ArgumentDescriptor, EnvModifier, PromptModifier, Field<T | Absent> {
  /** Demands one of the flags. */
  required(): SwitchesOption<T, never>;
  /** Makes the value `undefined` when none is given. This is the default. */
  optional(): SwitchesOption<T>;
  /** Sets the value when none is given. */
  default(value: Given<T>): SwitchesOption<T, never>;
  /** Sets a default that may be `undefined`, which the type then includes. */
  default(value: Given<T | undefined>): SwitchesOption<T>;
  /** When one of the flags is given, nothing required is checked. */
  liftsRequirements(): this;
}

/** `--help` or `--version`, declared in order to change it. It has no value, and leaves plain fields on. */
export interface BuiltInOption extends NameModifiers {
  /** Sets the text in help. */
  describe(text: Text): this;
  /** Lists the option under a heading of its own in help. */
  group(title: Text, description?: Text): this;
  /** Leaves the option out of help, suggestions, completion and manuals. It still works. */
  hidden(): this;
}
