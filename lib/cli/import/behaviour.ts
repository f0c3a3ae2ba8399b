// Notes on what a command does beside declaring its interface.
import { isVersionOption, USUAL_TEXTS } from './built-ins.js';
import { basePrototypeOf, type Commander } from './commander.js';
import type { ConversionNote } from './draft.js';
import { HELP_EVENTS } from './meta.js';
import { sourceOf } from './parsers.js';
import type { CommandContext } from './command-context.js';

/** Settings that subcommands inherit: how to read each, with a falsy value for the usual one, and its note. */
const SETTINGS: readonly (readonly [read: (command: Commander) => unknown, text: string])[] = [
  [(it) => it._exitCallback, 'exitOverride() is left out. execute() gives the exit code, and ends no process.'],
  [(it) => Object.keys(it._helpConfiguration).join(), 'configureHelp() is left out. Change the help in onHelp().'],
  [changedOutput, 'configureOutput() is left out. Use the settings stdout, stderr and errorHandler.'],
  [(it) => it._showHelpAfterError, 'showHelpAfterError() is left out. An error ends with a pointer to --help.'],
  [(it) => !it._showSuggestionAfterError, 'showSuggestionAfterError(false) is left out. Errors make suggestions.'],
  [(it) => it._storeOptionsAsProperties, 'storeOptionsAsProperties() is left out. run() gets the values.'],
  [
    (it) => !it._combineFlagAndOptionalValue,
    'combineFlagAndOptionalValue(false) is now preferBundles, for all commands.',
  ],
  [changedHelpCommand, 'The help command was changed or turned off. argclass has its own, called "help".'],
  [
    (it) => it._enablePositionalOptions,
    "enablePositionalOptions() is left out, so a parent's options also work after the name of a subcommand.",
  ],
];

export function behaviourNotes({ command, parents }: CommandContext): ConversionNote[] {
  const parent = parents.at(-1);
  const settings = SETTINGS.filter(([read]) => read(command) && !(parent && read(parent) === read(command)));
  const methods = overriddenMethods(command);
  const isNew = methods && !(parent && overriddenMethods(parent) === methods);
  return [
    ...settings.map(([, text]) => ({ text })),
    ...(isNew ? [{ text: `The program replaced these methods of commander: ${methods}.` }] : []),
    ...hookNotes(command),
    ...listenerNotes(command),
    ...undeclaredValueNotes(command),
  ];
}

function changedOutput(command: Commander): string {
  const { _outputConfiguration: usual } = new (basePrototypeOf(command).constructor as new () => Commander)();
  const own = command._outputConfiguration;
  return Object.keys(own)
    .filter((key) => sourceOf(own[key]) !== sourceOf(usual[key]))
    .join();
}

function changedHelpCommand({ commands, _addImplicitHelpCommand, _helpCommand, ...older }: Commander): boolean {
  const name = _helpCommand?._name ?? older._helpCommandName ?? 'help';
  const description = _helpCommand?._description ?? older._helpCommandDescription;
  if (_addImplicitHelpCommand === false) return commands.length > 0;
  if (_addImplicitHelpCommand && !commands.length) return true;
  return name !== 'help' || (!!description && !USUAL_TEXTS.includes(description));
}

function overriddenMethods(command: Commander): string {
  const base = basePrototypeOf(command);
  return Object.getOwnPropertyNames(base)
    .filter((name) => typeof base[name] === 'function' && !['constructor', 'createCommand'].includes(name))
    .filter((name) => typeof Reflect.get(command, name) === 'function' && Reflect.get(command, name) !== base[name])
    .join(', ');
}

function hookNotes({ _lifeCycleHooks }: Commander): ConversionNote[] {
  return Object.entries(_lifeCycleHooks).flatMap(([event, hooks]) =>
    hooks.map((hook) => ({ text: `hook('${event}') is left out. Port it with around().`, quote: sourceOf(hook) })),
  );
}

function listenerNotes(command: Commander): ConversionNote[] {
  const events = command.eventNames().filter((event) => !HELP_EVENTS.includes(event as string));
  return events.flatMap((event) => {
    // Commander has a listener of its own for each option, and one for its variable.
    const own = command.options.filter(
      (option) => event === `option:${option.name()}` || (option.envVar && event === `optionEnv:${option.name()}`),
    );
    const listeners = command.listeners(event);
    const isOwn = (source: string): boolean =>
      own.some((option) => isVersionOption(option, command))
        ? source.includes('commander.version')
        : own.length > 0 && /error: option '.*is invalid/s.test(source);
    const text = `on('${String(event)}') is left out. Do its work in run(), around() or onHelp().`;
    return listeners.map(sourceOf).flatMap((quote) => (isOwn(quote) ? [] : [{ text, quote }]));
  });
}

function undeclaredValueNotes({ _optionValues, options }: Commander): ConversionNote[] {
  return Object.keys(_optionValues)
    .filter((key) => !options.some((option) => option.attributeName() === key))
    .map((key) => ({ text: `setOptionValue() set "${key}", which is no option. It is left out.` }));
}
