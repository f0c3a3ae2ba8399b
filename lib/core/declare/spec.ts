import type { Phrase } from '../../messages/phrase.js';
import type { Completer } from './completer.js';
import type { Modifier } from './descriptor.js';
import type { Callback, ConfigFileSettings } from './descriptor-types.js';
import type { Kind } from './kinds.js';
import type { Text } from './text.js';

/** How an argument's values become one: the last wins, a list, a row per occurrence, a map, a count, or nothing. */
export type Collection = 'single' | 'list' | 'lists' | 'map' | 'count' | 'none';

export type ValueCheck = (value: unknown) => unknown;

/** Wraps a value, so that a value of `undefined` differs from having none. */
export interface Boxed {
  readonly value: unknown;
}

/** The hook that a built-in option calls. */
export type Answer = 'help' | 'version';

/** One flag of `option.switches()`. */
export interface Switch extends Boxed {
  readonly key: string;
  readonly shortNames: readonly string[] | undefined;
  readonly description: Text | undefined;
}

/**
 * An argument's definition: the traits that its factory starts with, changed by its modifiers. All other code asks
 * for a trait, and never for a kind's name.
 */
export interface Spec {
  readonly role: 'option' | 'positional' | 'unrecognized';
  readonly kind: Kind;
  readonly collection: Collection;
  /** The modifiers that make sense here. They are checked at run time for plain JavaScript. */
  readonly modifiers: readonly Modifier[];
  readonly mistake: string | undefined;

  readonly longNames: readonly string[] | undefined;
  readonly shortNames: readonly string[] | undefined;
  readonly aliases: readonly string[];
  readonly switches: readonly Switch[] | undefined;
  readonly arity: readonly [min: number, max: number] | undefined;
  /** Which words after the option may be its values: any, only its kind's `words`, or none. */
  readonly follows: 'any' | 'choices' | 'none';
  /** Whether naming the option sets it, so that a value can only be given as `=value`. */
  readonly isFlag: boolean;
  /** Whether the positional takes every further word once it has begun, even those that look like options. */
  readonly takesRest: boolean;
  /** For `rest()`: whether it begins right after the command's name, and takes `--` too. */
  readonly takesEverything: boolean;
  /** Whether the positional takes the words after `--`, and no others. */
  readonly followsEnd: boolean;
  /** For `unrecognized()`: whether the word after an unknown option is collected with it. */
  readonly keepsValues: boolean;
  /** For `unrecognized()`: whether it collects only surplus words. */
  readonly leavesOptions: boolean;
  /** For a map: whether a key may follow the option's name after a dot. */
  readonly isDotted: boolean;
  /** Overrides the setting `variadicNamedArgument`. */
  readonly variadic: boolean | undefined;
  /** Where each of the argument's words is cut, however it was typed; `''` for nowhere. */
  readonly separator: string | undefined;

  readonly presence: 'required' | 'optional' | undefined;
  readonly default: Boxed | undefined;
  /** The option's value when it is given without a word. */
  readonly bare: Boxed | undefined;
  /** The value of `--no-name`. */
  readonly negated: Boxed | undefined;
  readonly preValidators: readonly ValueCheck[];
  readonly validators: readonly ValueCheck[];
  readonly fold: { readonly step: (previous: unknown, value: unknown) => unknown; readonly start: unknown } | undefined;
  /** Whether a value passes through a function of the author's, which may print. */
  readonly hasAuthorsCode: boolean;
  readonly liftsRequirements: boolean;
  readonly env: string | undefined;
  /** Whether no variable and no config file may give the value. */
  readonly commandLineOnly: boolean;
  /** Whether no project's config file and no tool call may give its value. */
  readonly userOnly: boolean;
  /** Set where a person may be asked for the value. */
  readonly prompt: { readonly question: Text | undefined } | undefined;
  /** For a flag: whether nobody is asked anything while it is on. */
  readonly stopsPrompts: boolean;

  readonly callback: Callback | undefined;
  readonly answers: Answer | undefined;
  /** Set where the option's value names a file of settings. */
  readonly configFile: ConfigFileSettings | undefined;
  /** Whether its value names a profile in the config files. */
  readonly setsProfile: boolean;
  /** Whether the option's word says when to style output, and its value whether stdout is styled. */
  readonly setsStyling: boolean;
  /** Whether the option's value says that stdout is to be one JSON document. */
  readonly setsJson: boolean;

  readonly secret: boolean;
  readonly completer: Completer | undefined;
  readonly description: Text | Phrase | undefined;
  /** The text of a row of its own for `--no-name`. */
  readonly negationDescription: Text | undefined;
  /** The text of each choice, by its spelling. */
  readonly choiceDescriptions: ReadonlyMap<string, Text> | undefined;
  readonly placeholder: string | undefined;
  readonly group: { readonly title: Text; readonly description: Text | undefined } | undefined;
  readonly hidden: boolean;
  readonly deprecated: Text | boolean;
}
