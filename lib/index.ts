export { CliError } from './declare/cli-error.js';
export { Command } from './declare/command.js';
export { DefinitionError } from './declare/definition-error.js';
export { option, positional, unrecognized } from './declare/factories.js';
export { call, contextOf } from './declare/in-run.js';
export { meta } from './declare/meta.js';
export { Result } from './declare/result.js';
export { atLeastOne, check, implies, mutuallyExclusive, requiredTogether, requires } from './declare/rules.js';
export { Default, lazy, None, subcommands } from './declare/subcommands.js';
export { completeArgs, runCompleter } from './run/completion-entries.js';
export { execute } from './run/execute.js';
export { parseArgs, parseKnownArgs } from './run/parse-args.js';
export { runCli } from './run/run-cli.js';

export type { Args, Program, ProgramArgs } from './declare/args.js';
export type { CliErrorOptions } from './declare/cli-error.js';
export type { CommandClass } from './declare/command.js';
export type { Candidate, Completer, CompletionContext } from './declare/completer.js';
export type { Config, Context, Environment, Input, Output, Styling, SyntaxConfig } from './declare/config.js';
export type {
  ArgumentDescriptor,
  BuiltInOption,
  CallbackOption,
  ColorOption,
  ConfigFileOption,
  ConfigFileSettings,
  CounterOption,
  Field,
  FlagOption,
  MultiOption,
  MultiPositional,
  NoChoice,
  OptionDescriptor,
  RawOccurrence,
  RestPositional,
  Settled,
  SingleOption,
  SinglePositional,
  SwitchEntry,
  SwitchesOption,
} from './declare/descriptor-types.js';
export type { Help, HelpRow, HelpSection } from './declare/help.js';
export type { ValueKind } from './declare/kinds.js';
export type { Meta, MetaFields } from './declare/meta.js';
export type { Awaitable, Outcome } from './declare/result.js';
export type { Condition, Rule } from './declare/rules.js';
export type { Source } from './declare/source.js';
export type { DefaultEntry, Lazy, Subcommands } from './declare/subcommands.js';
export type { Text } from './declare/text.js';
export type { UsageError, UsageErrorCode } from './declare/usage-error.js';
export type { ParseFailure, ParseResult, ParseSuccess } from './run/parse-args.js';
