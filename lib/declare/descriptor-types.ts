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

/** A descriptor that is not {@link Settled}: `.list()` and its kin come before `.default()`. */
export interface Unsettled<T = unknown> extends Field<T> {
  /** Carries the mark. It does not exist at run time. */
  readonly '~settled'?: 'this modifier must come before .default(), .allowNoValue() and .forceNoValue()';
}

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

/** How `option.configFile()` reads its file. */
export interface ConfigFileSettings {
  /** Reads another format than JSON with comments. */
  readonly parse?: ConfigParser;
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

/** The modifiers of every option. */
export interface OptionDescriptor extends ArgumentDescriptor {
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
   * When this option is given, nothing required is checked, so required fields may then be `undefined`.
   *
   * @example
   * static listPlugins = option.flag().liftsRequirements();
   */
  liftsRequirements(): this;
}

/** The modifier of an argument that a variable can set. */
export interface EnvModifier {
  /**
   * Reads this variable when the command line gives no value. An empty variable is unset.
   *
   * @example
   * static port = option.integer().env('PORT').default(80);
   */
  env(name: string): this;
}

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
export interface ValueModifiers<Item> extends WordModifiers, EnvModifier {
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

/** An option with one value of type `T`, or `Absent` when nothing gives it one. */
export interface SingleOption<T, Absent = undefined> extends OptionDescriptor, ValueModifiers<T>, Field<T | Absent> {
  /** Makes its absence a usage error. */
  required(): SingleOption<T, never>;
  /** Makes it `undefined` when absent. */
  optional(): SingleOption<T>;
  /**
   * Sets the value when absent. A function is called at each parse that needs it.
   *
   * @example
   * static replicas = option.integer().default(2);
   */
  default(value: T | (() => T)): SingleOption<T, never> & Settled;
  /**
   * Lets the option stand without a value, which then gives `value`.
   *
   * @example
   * static jobs = option.integer().allowNoValue(4); // --jobs gives 4, --jobs 8 gives 8
   */
  allowNoValue(value: T): SingleOption<T, Absent> & Settled;
  /**
   * Makes the option take no value and give `value`.
   *
   * @example
   * static best = option.integer().forceNoValue(9).default(6);
   */
  forceNoValue(value: T): SingleOption<T, Absent> & Settled;
  /**
   * Collects the values of all occurrences.
   *
   * @example
   * static tag = option.string().list(); // --tag a b --tag=c,d gives ['a', 'b', 'c', 'd']
   */
  list(this: Unsettled): MultiOption<T, T[]>;
  /**
   * Collects a row for each occurrence.
   *
   * @example
   * static point = option.number().lists(); // --point 1 2 --point 3 4 gives [[1, 2], [3, 4]]
   */
  lists(this: Unsettled): MultiOption<T, T[][]>;
  /**
   * Collects `key=value` pairs.
   *
   * @example
   * static define = option.string().keyValue().short('D'); // -Dmode=fast
   */
  keyValue(this: Unsettled): MultiOption<T, Map<string, T>>;
  /**
   * Folds the values into one, which is `start` when there are none.
   *
   * @example
   * static add = option.number().action((sum, value) => sum + value, 0);
   */
  action<Value>(this: Unsettled, step: (previous: Value, value: T) => Value, start: Value): MultiOption<T, Value>;
}

/** An option that gathers any number of `Item`s into one `Value`. */
export interface MultiOption<Item, Value> extends OptionDescriptor, ValueModifiers<Item>, Field<Value> {
  /** Makes its absence a usage error. */
  required(): this;
  /** Makes it empty when absent. */
  optional(): this;
  /** Sets the value when absent. Given values replace it, and never add to it. */
  default(value: Readonly<Value> | (() => Value)): this & Settled;
  /**
   * Sets how many values each occurrence takes. `max` is `min` unless given, and may be `Infinity`.
   *
   * @example
   * static point = option.number().list().arity(2);
   */
  arity(min: number, max?: number): this;
  /** Lets the option stand without values, which then gives those in `value`. */
  allowNoValue(value: Readonly<Value>): this & Settled;
  /** Makes the option take no values and give those in `value`. */
  forceNoValue(value: Readonly<Value>): this & Settled;
  /** Folds the values of a list into one, which is `start` when there are none. */
  action<Folded>(
    this: Unsettled<Item[]>,
    step: (previous: Folded, value: Item) => Folded,
    start: Folded,
  ): MultiOption<Item, Folded>;
}

/** A positional with one value of type `T`, or `Absent` when nothing gives it one. */
export interface SinglePositional<T, Absent = never> extends ArgumentDescriptor, ValueModifiers<T>, Field<T | Absent> {
  /** Makes its absence a usage error, as it is to begin with. */
  required(): SinglePositional<T>;
  /** Makes it `undefined` when absent. */
  optional(): SinglePositional<T, undefined>;
  /** Makes it optional, with this value when absent. A function is called at each parse that needs it. */
  default(value: T | (() => T)): SinglePositional<T> & Settled;
  /**
   * Takes one word or more.
   *
   * @example
   * static files = positional.string().list().optional();
   */
  list(this: Unsettled): MultiPositional<T, T[]>;
  /** Takes one `key=value` word or more. */
  keyValue(this: Unsettled): MultiPositional<T, Map<string, T>>;
  /** Folds the word, or as many as `.arity()` allows, into `start`. */
  action<Value>(this: Unsettled, step: (previous: Value, value: T) => Value, start: Value): MultiPositional<T, Value>;
}

/** A positional that gathers several `Item`s into one `Value`. */
export interface MultiPositional<Item, Value> extends ArgumentDescriptor, ValueModifiers<Item>, Field<Value> {
  /** Makes its absence a usage error, as it is to begin with. */
  required(): this;
  /** Makes it empty when absent. */
  optional(): this;
  /** Makes it optional, with this value when absent. */
  default(value: Readonly<Value> | (() => Value)): this & Settled;
  /** Sets how many words it takes. `max` is `min` unless given, and may be `Infinity`. */
  arity(min: number, max?: number): this;
  /** Folds the values of a list into one, which is `start` when there are none. */
  action<Folded>(
    this: Unsettled<Item[]>,
    step: (previous: Folded, value: Item) => Folded,
    start: Folded,
  ): MultiPositional<Item, Folded>;
}

/** The words that are handed on untouched. */
export interface RestPositional extends ArgumentDescriptor, WordModifiers, Field<string[]> {
  /** Demands at least one word. */
  required(): this;
  /** Makes it empty when absent, as it is to begin with. */
  optional(): this;
  /** Sets the words when there are none. */
  default(value: readonly string[] | (() => string[])): this;
}

/** A boolean option. */
export interface FlagOption<Absent = never> extends OptionDescriptor, EnvModifier, Field<boolean | Absent> {
  /** Demands either `--name` or `--no-name`. */
  required(): FlagOption;
  /** Makes it `undefined` when absent, so that "not said" differs from `--no-name`. */
  optional(): FlagOption<undefined>;
  /** Sets the value when absent. Help shows a flag that is on by default as `--[no-]name`. */
  default(value: boolean | (() => boolean)): FlagOption;
}

/** An option that counts its occurrences. */
export interface CounterOption extends OptionDescriptor, EnvModifier, Field<number> {
  /** Demands at least one occurrence. */
  required(): this;
  /** Makes it 0 when absent, as it is to begin with. */
  optional(): this;
  /** Sets the value when absent. Occurrences count from 0, not from this. */
  default(value: number | (() => number)): this;
}

/** An option that calls a function and has no value. */
export interface CallbackOption extends OptionDescriptor, WordModifiers {
  /** Demands at least one occurrence. */
  required(): this;
  /** Lets it be absent, as it may be to begin with. */
  optional(): this;
  /** Sets how many words each occurrence takes. `max` is `min` unless given, and may be `Infinity`. */
  arity(min: number, max?: number): this;
  /** Checks each word. The function is not called for an occurrence with a refused word. */
  preValidate(check: (text: string) => Awaitable<Verdict>): this;
  /** The same as `preValidate`, since the words are not converted. */
  validate(check: (text: string) => Awaitable<Verdict>): this;
}

/** The option that turns styling on and off. */
export interface ColorOption extends OptionDescriptor, EnvModifier, Field<boolean> {
  /** Names the value in help. */
  placeholder(name: string): this;
}

/** The option that names a config file. Its value is the path that was read, or `Absent`. */
export interface ConfigFileOption<Absent = undefined> extends OptionDescriptor, EnvModifier, Field<string | Absent> {
  /** Makes its absence a usage error. */
  required(): ConfigFileOption<never>;
  /** Lets it be absent, as it may be to begin with. */
  optional(): ConfigFileOption;
  /** Names the file to read when none is given. That file may be missing. */
  default(path: string | (() => string)): ConfigFileOption;
  /** Names the value in help. */
  placeholder(name: string): this;
  /** Says what TAB offers, in place of files. */
  complete(completer: Completer): this;
}
