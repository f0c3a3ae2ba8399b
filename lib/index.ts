export { CliError } from './core/declare/cli-error.js';
export { Command } from './core/declare/command.js';
export { DefinitionError } from './core/declare/definition-error.js';
export { option, positional, unrecognized } from './core/declare/factories.js';
export { call, contextOf, emit, invocationOf, presentArgs } from './core/declare/in-run.js';
export { meta } from './core/declare/meta.js';
export { Result } from './core/declare/result.js';
export { atLeastOne, check, implies, mutuallyExclusive, requiredTogether, requires } from './core/declare/rules.js';
export { presets, settings } from './core/declare/settings.js';
export { Default, lazy, None, subcommands } from './core/declare/subcommands.js';
export { withOptions } from './core/model/with-options.js';
export { completeArgs, runCompleter } from './tools/completion.js';
export { streamFor } from './host/stream-for.js';
export { execute } from './run/execute.js';
export { parseArgs, parseKnownArgs } from './run/parse-args.js';
export { runCli } from './run/run-cli.js';

export type { Args, Program, ProgramArgs } from './core/declare/args.js';
export type { CliErrorOptions } from './core/declare/cli-error.js';
export type { CommandClass } from './core/declare/command.js';
export type { Candidate, Completer, CompletionContext } from './core/declare/completer.js';
export type { Config, Context, Environment, Input, Output, Styling, SyntaxConfig } from './core/declare/config.js';
export type {
  ArgumentDescriptor,
  BuiltInOption,
  CallbackOption,
  ColorOption,
  ConfigFileOption,
  ConfigFileSettings,
  ConfigFormat,
  CounterOption,
  Field,
  FlagOption,
  MultiOption,
  MultiPositional,
  NoChoice,
  OptionDescriptor,
  ProfileOption,
  RawOccurrence,
  RestPositional,
  Settled,
  SingleOption,
  SinglePositional,
  SwitchEntry,
  SwitchesOption,
} from './core/declare/descriptor-types.js';
export type { Help, HelpRow, HelpSection } from './core/declare/help.js';
export type { ValueKind } from './core/declare/kinds.js';
export type { Meta, MetaFields } from './core/declare/meta.js';
export type { Awaitable, Outcome } from './core/declare/result.js';
export type { Condition, Rule } from './core/declare/rules.js';
export type { OptionSets, SetFields } from './core/declare/set-types.js';
export type { Settings } from './core/declare/settings.js';
export type { Source } from './core/declare/source.js';
export type { DefaultEntry, Lazy, Subcommands } from './core/declare/subcommands.js';
export type { Text } from './core/declare/text.js';
export type { UsageError, UsageErrorCode } from './core/declare/usage-error.js';
export type { ParseFailure, ParseResult, ParseSuccess } from './run/parse-args.js';
export type { OutputStream } from './host/stream-for.js';
