import type { Messages } from '../../messages/english.js';
import type { Awaitable } from './result.js';
import type { UsageError } from './usage-error.js';

/** Somewhere to print: a Node stream, or anything else with `write`. */
export interface Output {
  /** Receives the text. */
  write(text: string): unknown;
  /** Whether this is a terminal, which turns styling on. */
  readonly isTTY?: boolean | undefined;
  /** The width of the terminal. */
  readonly columns?: number | undefined;
}

/** Something to read: `NodeJS.ReadableStream` where Node's types are installed, else an async iterable. */
export type Input = typeof globalThis extends { process: { stdin: { wrap(stream: infer Stream): unknown } } }
  ? Stream
  : AsyncIterable<string | Uint8Array>;

/** Environment variables by name. */
export type Environment = Readonly<Record<string, string | undefined>>;

/** What a value may depend on beside its word. */
export interface Surroundings {
  /** The environment. */
  readonly env: Environment;
  /** Where relative paths start. */
  readonly cwd: string;
  /** Standard input. */
  readonly stdin: Input;
}

/**
 * How each part of help and errors looks when styling is on.
 *
 * @example
 * runCli(App, { styling: { argumentName: cyan, argumentGroupTitle: bold.green } });
 */
export interface Styling {
  /** Default: bold. */
  readonly programName?: (text: string) => string;
  /** Default: bold. */
  readonly subcommandName?: (text: string) => string;
  /** Default: bold and underlined. */
  readonly argumentGroupTitle?: (text: string) => string;
  /** Default: light yellow. */
  readonly argumentName?: (text: string) => string;
  /** Default: italic. */
  readonly namedArgumentValue?: (text: string) => string;
  /** Default: light yellow. */
  readonly positionalArgumentValue?: (text: string) => string;
  /** Default: red. */
  readonly errorMessagePrefix?: (text: string) => string;
}

/** The settings that decide how words are read. */
export interface SyntaxConfig {
  /** Joins an option and its value. Default: `=`. */
  readonly assignChar?: string;
  /** Joins a key and its value in a `.keyValue()` argument. Default: the value of `assignChar`. */
  readonly assignKeyValueChar?: string;
  /** Splits a value that follows `assignChar`; `''` turns splitting off. Default: `,`. */
  readonly valueSep?: string;
  /** Stands once before a short name and twice before a long one. Default: `-`. */
  readonly namedArgPrefix?: string;
  /** Stands before a short name, in place of `namedArgPrefix`. */
  readonly shortNamePrefix?: string;
  /** Stands before a long name, in place of `namedArgPrefix` twice. */
  readonly longNamePrefix?: string;
  /** The word that ends options and subcommand names; `''` for none. Default: `--`. */
  readonly endOfNamedArgs?: string;
  /** Whether letter case matters in option and subcommand names. Default: `true`. */
  readonly caseSensitive?: boolean;
  /** Whether `-abc` means `-a -b -c`. Default: `false`. */
  readonly bundling?: boolean;
  /** With `false`, a list option takes one word at each occurrence. Default: `true`. */
  readonly variadicNamedArgument?: boolean;
  /** Whether `-h` and `--help` exist. Default: `true`. */
  readonly addHelpArgument?: boolean;
  /** Whether `@file` stands for the lines of that file. Default: `false`. */
  readonly responseFiles?: boolean;
  /** Whether a flag takes the next word if that is exactly `true` or `false`. Default: `false`. */
  readonly flagValues?: boolean | undefined;
  /**
   * Whether `-cw` is `-c -w` where the value of `-c` is optional and `-w` is an option. Otherwise `w` is the value. It
   * has no effect without `bundling`. Default: `false`.
   */
  readonly preferBundles?: boolean | undefined;
  /** Whether a subcommand's options may also stand before its name. Default: `false`. */
  readonly optionsBeforeCommand?: boolean | undefined;
  /**
   * How a field or a subcommand's key becomes a name: `outDir` is `--out-dir`, or with `'verbatim'` `--outDir`. With
   * `'both'` the first is shown and either works. Default: `'kebab'`.
   */
  readonly nameStyle?: 'kebab' | 'verbatim' | 'both' | undefined;
  /** With `'SHIP'`, an option `--dry-run` that has no `.env()` reads the variable `SHIP_DRY_RUN`. */
  readonly envPrefix?: string | undefined;
}

/**
 * The type of the `context` setting, for a program to augment.
 *
 * @example
 * declare module 'argclass' {
 *   interface Context {
 *     db: Database;
 *   }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- programs fill it
export interface Context {}

/**
 * The settings of one run. `Values` is the type of the root command's arguments.
 *
 * @example
 * runCli(App, { bundling: true, errorExitCode: 2 });
 */
export interface Config<Values = Record<string, unknown>> extends SyntaxConfig {
  /** Whether help and errors are styled. Default: `'autodetect'`. */
  readonly stylingMode?: 'on' | 'off' | 'autodetect';
  /** Replaces some or all of the default styles. */
  readonly styling?: Styling;
  /** Replaces any of argclass's own texts. A function is called only when one is needed, so it can import them. */
  readonly messages?:
    Partial<Messages> | (() => Awaitable<Partial<Messages> | { readonly default: Partial<Messages> }>);
  /** Receives each usage error, which is then not printed. */
  readonly errorHandler?: (message: string, error: UsageError) => void;
  /** The exit code after a usage error. Default: 1. */
  readonly errorExitCode?: number;
  /** Values for the root's fields, in place of their defaults. */
  readonly initial?: Partial<Values>;
  /** Any value, which `contextOf(this)` gives each command. */
  readonly context?: [keyof Context] extends [never] ? unknown : Context;
  /** Default: the process's environment. */
  readonly env?: Environment;
  /** Where relative paths start. Default: the process's directory. */
  readonly cwd?: string;
  /** Default: the process's standard input. */
  readonly stdin?: Input;
  /** Default: the process's standard output. */
  readonly stdout?: Output;
  /** Default: the process's standard error. */
  readonly stderr?: Output;
  /** Becomes `this.signal`. Default: one that Ctrl-C aborts under `runCli`, and that never aborts elsewhere. */
  readonly signal?: AbortSignal;
}
