import type {
  BuiltInOption,
  Callback,
  CallbackOption,
  ColorOption,
  ConfigFileOption,
  ConfigFileSettings,
  CounterOption,
  FlagOption,
  NoChoice,
  RestPositional,
  SingleOption,
  SinglePositional,
  SwitchEntry,
  ProfileOption,
  SwitchesOption,
} from './descriptor-types.js';
import type { StandardSchema, ValueKind } from './kinds.js';

/** The descriptor of one `T`, as an option or as a positional. */
export type Single<Role, T, Choice = NoChoice> = Role extends 'option'
  ? SingleOption<T, undefined, never, Choice>
  : SinglePositional<T, never, Choice>;

/** The values of the flags of `option.switches()`. The last `infer` keeps this name out of authors' declaration files. */
export type SwitchValue<Entries> = {
  [Key in keyof Entries]: Entries[Key] extends { readonly value: infer Value }
    ? Value
    : Entries[Key] extends { readonly short: string } | { readonly description: SwitchEntry['description'] }
      ? Key
      : Entries[Key];
}[keyof Entries] extends infer Values
  ? Values
  : never;

/** The kinds that options and positionals share. */
export interface ValueKinds<Role> {
  /**
   * The word as it was typed.
   *
   * @example
   * static host = option.string();
   */
  string(): Single<Role, string>;
  /**
   * A finite decimal number, with or without an exponent.
   *
   * @example
   * static ratio = option.number().default(0.5);
   */
  number(): Single<Role, number>;
  /**
   * A decimal integer that a `number` holds exactly.
   *
   * @example
   * static port = option.integer().default(80);
   */
  integer(): Single<Role, number>;
  /**
   * A decimal integer of any size.
   *
   * @example
   * static offset = option.bigint().default(0n);
   */
  bigint(): Single<Role, bigint>;
  /**
   * One of the listed values.
   *
   * @example
   * static env = option.choice(['staging', 'prod']);
   */
  choice<const T extends readonly (string | number)[]>(
    members: T,
  ): Single<Role, T[number], object | { readonly '~spelling': `${T[number]}` }>;
  /**
   * A value of an enum or an object, spelled by its key.
   *
   * @example
   * static mode = option.choice({ 'dry-run': Mode.Dry, live: Mode.Live });
   */
  choice<const T extends object>(members: T): Single<Role, T[keyof T], object | { readonly '~spelling': keyof T }>;
  /**
   * A value of a kind from `argclass/kinds`.
   *
   * @example
   * static timeout = option.custom(duration()).default(30_000);
   */
  custom<T>(kind: ValueKind<T>): Single<Role, T>;
  /**
   * What a Standard Schema (zod, valibot) makes of the word.
   *
   * @example
   * static email = option.custom(z.email());
   */
  custom<T>(schema: StandardSchema<T>): Single<Role, T>;
  /**
   * What a function makes of the word. It may be async, and a throw is a usage error.
   *
   * @example
   * static url = option.custom((text) => new URL(text));
   */
  custom<T>(convert: (text: string) => T): Single<Role, Awaited<T>>;
}

/** The kinds of option. */
export interface OptionKinds extends ValueKinds<'option'> {
  /**
   * A boolean that never takes the next word.
   *
   * @example
   * static dryRun = option.flag(); // --dry-run, --no-dry-run, --dry-run=yes
   */
  flag(): FlagOption;
  /**
   * Counts occurrences.
   *
   * @example
   * static verbose = option.counter().short('v'); // -v -v gives 2
   */
  counter(): CounterOption;
  /**
   * Calls a function at each occurrence, in command-line order.
   *
   * @example
   * static load = option.callback(([path]) => import(path)).arity(1);
   */
  callback(callback: Callback): CallbackOption;
  /**
   * Takes `always`, `auto` or `never`, and styles help and errors to match. Its value says whether stdout is styled.
   *
   * @example
   * static color = option.color(); // --color, --color=never, --no-color
   */
  color(): ColorOption;
  /**
   * Names a file with values for the other arguments: JSON with comments, unless `parse` reads another format.
   *
   * @example
   * static config = option.configFile().default('ship.json');
   */
  configFile(settings?: ConfigFileSettings): ConfigFileOption;
  /**
   * Names an object under the key `profiles` in the config files, whose values rank above the files' other values.
   *
   * @example
   * static profile = option.profile().env('SHIP_PROFILE'); // { "profiles": { "prod": { "host": "example.com" } } }
   */
  profile(): ProfileOption;
  /**
   * A flag that makes stdout one JSON document: the value that `run` returns with `Result.data()`.
   *
   * @example
   * static json = option.jsonOutput();
   */
  jsonOutput(): FlagOption;
  /**
   * One flag for each key, and one value: that of the last given. An entry is the value, or a {@link SwitchEntry}.
   *
   * @example
   * static level = option.switches({ quiet: 0, normal: 1, verbose: { value: 2, short: 'v' } }).default(1);
   */
  switches<const Entries extends Readonly<Record<string, unknown>>>(
    entries: Entries,
  ): SwitchesOption<SwitchValue<Entries>>;
  /**
   * The built-in `-h` and `--help`, to rename, describe, group or hide for this command and those below it.
   *
   * @example
   * static help = option.help().short('?');
   */
  help(): BuiltInOption;
  /**
   * The built-in `--version`, to rename, describe, group or hide for this command and those below it.
   *
   * @example
   * static showVersion = option.version().short('V');
   */
  version(): BuiltInOption;
}

/** The kinds of positional. */
export interface PositionalKinds extends ValueKinds<'positional'> {
  /**
   * Every remaining word, untouched: from the first that is not an option, or from after the preceding positionals.
   * With `everything`, it is every word after the command's name, even `--help` and the parents' options.
   *
   * @example
   * static image = positional.string();
   * static words = positional.rest(); // alpine ls -l gives ['ls', '-l']
   */
  rest(settings?: { readonly everything?: boolean | undefined }): RestPositional;
  /**
   * The words after the first `--`, which no other positional then gets.
   *
   * @example
   * static scripts = positional.string().list();
   * static scriptWords = positional.afterEnd(); // app.js -- -x gives ['-x']
   */
  afterEnd(): RestPositional;
}
