// What the converter reads of commander's objects, in versions 9 to 15. Much of it has no public getter.
import type { EventEmitter } from 'node:events';

export type ValueParser = (...values: never) => unknown;

/** What options and arguments share. */
export interface CommanderInput {
  readonly description?: unknown;
  /** Of an option, whether it needs a value. */
  readonly required: boolean;
  readonly variadic: boolean;
  readonly defaultValue?: unknown;
  readonly defaultValueDescription?: unknown;
  readonly parseArg?: ValueParser;
  readonly argChoices?: readonly unknown[];
  name(): string;
}

export interface Option extends CommanderInput {
  readonly flags: string;
  readonly short?: string;
  readonly long?: string;
  /** Whether the option may have a value. */
  readonly optional: boolean;
  readonly mandatory: boolean;
  readonly negate: boolean;
  readonly hidden: boolean;
  readonly presetArg?: unknown;
  readonly envVar?: string;
  readonly conflictsWith?: readonly string[];
  readonly implied?: Readonly<Record<string, unknown>>;
  readonly helpGroupHeading?: string;
  attributeName(): string;
}

export interface Commander extends EventEmitter {
  readonly commands: readonly Commander[];
  readonly options: readonly Option[];
  readonly registeredArguments?: readonly CommanderInput[];
  readonly _args: readonly CommanderInput[];
  readonly _argsDescription?: Readonly<Record<string, unknown>>;
  readonly _name: string;
  readonly _aliases: readonly string[];
  readonly _summary?: unknown;
  readonly _description?: unknown;
  readonly _usage?: unknown;
  readonly _hidden: boolean;
  readonly _helpGroupHeading?: string;
  readonly _version?: unknown;
  readonly _versionOptionName?: string;
  readonly _optionValues: Readonly<Record<string, unknown>>;
  readonly _storeOptionsAsProperties: boolean;
  readonly _actionHandler: unknown;
  readonly _executableHandler: boolean;
  readonly _executableFile: string | null;
  readonly _executableDir: string | null;
  readonly _defaultCommandName: string | null;
  readonly _allowUnknownOption: boolean;
  readonly _allowExcessArguments: boolean;
  readonly _combineFlagAndOptionalValue: boolean;
  readonly _enablePositionalOptions: boolean;
  readonly _passThroughOptions: boolean;
  readonly _lifeCycleHooks: Readonly<Record<string, readonly unknown[]>>;
  readonly _exitCallback: unknown;
  readonly _showHelpAfterError: boolean | string;
  readonly _showSuggestionAfterError: boolean;
  readonly _helpConfiguration: object;
  readonly _outputConfiguration: Readonly<Record<string, unknown>>;
  readonly _addImplicitHelpCommand?: boolean;
  /** From version 12. The option is `null` when turned off, and may be `undefined` for the usual one. */
  readonly _helpOption?: Option | null;
  readonly _helpCommand?: Commander;
  /** Before version 12. */
  readonly _hasHelpOption?: boolean;
  readonly _helpShortFlag?: string;
  readonly _helpLongFlag?: string;
  readonly _helpDescription?: string;
  readonly _helpCommandName?: string;
  readonly _helpCommandDescription?: string;
}

/** Whether this is a command of any version of commander. */
export function isCommander(value: unknown): value is Commander {
  const { parseOptions, option, outputHelp } = (value ?? {}) as Record<string, unknown>;
  return (
    typeof value === 'object' && [parseOptions, option, outputHelp].every((method) => typeof method === 'function')
  );
}

/** The prototype of commander's own `Command`, which the author may have subclassed. */
export function basePrototypeOf(command: object): Record<string, unknown> {
  const prototype = Object.getPrototypeOf(command) as object;
  return 'parseOptions' in prototype ? basePrototypeOf(prototype) : (command as Record<string, unknown>);
}

export function flagsOf({ short, long }: Pick<Option, 'short' | 'long'>): string[] {
  return [short, long].filter((flag) => flag !== undefined);
}

export function takesValue({ required, optional }: Option): boolean {
  return required || optional;
}

export function commandsBelow({ commands }: Commander): Commander[] {
  return commands.flatMap((command) => [command, ...commandsBelow(command)]);
}

/** The subcommand that gets a line which names none. */
export function defaultCommandOf({ commands, _defaultCommandName, _actionHandler }: Commander): Commander | undefined {
  const name = _defaultCommandName ?? (_actionHandler ? undefined : '*');
  return commands.find(({ _name }) => _name === name);
}

/** Whether a line can end at this command, and not only at its subcommands. */
export function runsItself(command: Commander): boolean {
  if (!command.commands.length) return true;
  return !defaultCommandOf(command) && !!command._actionHandler;
}
