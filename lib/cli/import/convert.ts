import * as argclass from 'argclass';
import { behaviourNotes } from './behaviour.js';
import { builtInMembers, helpOptionOf } from './built-ins.js';
import { commandsBelow, defaultCommandOf, runsItself, type Commander } from './commander.js';
import { IdentifierPool, type ClassDraft, type Member, type ConversionNote } from './draft.js';
import { metaMember } from './meta.js';
import { groupsOf } from './option-groups.js';
import { optionField } from './options.js';
import type { CommandContext } from './command-context.js';
import { needsDefault, positionalMembers } from './positionals.js';
import { ruleNeedsOf, ruleMembers } from './rules.js';
import { camelCase, capitalized, keyOf } from './source-text.js';
import { isCommandName } from './spelling.js';

/** What JavaScript or argclass refuses as the name of a static field. */
const FORBIDDEN_FIELDS = ['prototype', 'constructor', '__proto__'];
/** Beside the globals and what argclass exports, a class must not hide these types. */
const TYPES = ['Args', 'Record'];

/** What all the classes of one program share. */
interface Conversion {
  readonly classes: ClassDraft[];
  readonly classNames: IdentifierPool;
  readonly isVerbatim: boolean;
  readonly variables: readonly string[];
}

/**
 * A class for each command, with every subcommand before its parent, and `App` last. `variables` are the variables that the
 * program's module read as it loaded.
 */
export function convert(program: Commander, variables: readonly string[]): ClassDraft[] {
  const classNames = new IdentifierPool([
    'App',
    ...TYPES,
    ...Object.keys(argclass),
    ...Object.getOwnPropertyNames(globalThis),
  ]);
  // Otherwise the command `addUser` would become `add-user`.
  const isVerbatim = commandsBelow(program).some(({ _name }) => _name !== _name.toLowerCase());
  const conversion = { classes: [], classNames, isVerbatim, variables };
  addClass(conversion, 'App', program, [], []);
  return conversion.classes;
}

function addClass(
  conversion: Conversion,
  name: string,
  command: Commander,
  parents: readonly Commander[],
  aliases: readonly string[],
): void {
  const context: CommandContext = {
    command,
    parents,
    fields: new IdentifierPool(FORBIDDEN_FIELDS),
    isVerbatim: conversion.isVerbatim,
  };
  // Options take their names first, since the author's code reads the keys of `opts()`.
  const groups = groupsOf(context);
  const options = new Map(groups.map((group) => [group, optionField(group, ruleNeedsOf(group, groups), context)]));
  const positionals = needsDefault(command) ? [] : positionalMembers(context);
  const sections = [
    [{ notes: [...(parents.length ? [] : variableNotes(conversion.variables)), ...behaviourNotes(context)] }],
    [metaMember(context, aliases), parents.length ? {} : settingsMember(context), ...builtInMembers(context)],
    [...positionals, ...[...options.values()].map(({ member }) => member)],
    ruleMembers(options, context.fields),
    [subcommandsMember(conversion, name, context)],
  ];
  conversion.classes.push({ name, title: titleOf(context), sections });
}

function variableNotes(names: readonly string[]): ConversionNote[] {
  const advice = 'Where one gave an option its default, add .env() with its name to that option.';
  return names.length
    ? [{ text: `The module read these variables, but got no values: ${names.join(', ')}. ${advice}` }]
    : [];
}

/** Adds a hidden class with a command's arguments, for the lines that name no subcommand. Gives its name. */
function addDefaultClass({ classes, classNames }: Conversion, owner: string, context: CommandContext): string {
  const name = classNames.take(`${owner}Default`);
  const fields = new IdentifierPool(FORBIDDEN_FIELDS);
  const value = { start: 'meta({ hidden: true })' };
  const hidden = { field: { name: fields.take('meta'), value, imports: ['meta'] } };
  const command = Object.create(context.command, { commands: { value: [] } }) as Commander;
  classes.push({
    name,
    title: titleOf(context),
    sections: [[hidden], positionalMembers({ ...context, command, fields })],
  });
  return name;
}

function titleOf({ command, parents }: CommandContext): string {
  return [...parents, command].map(({ _name }) => _name || 'program').join(' ');
}

function settingsMember({ command, fields, isVerbatim }: CommandContext): Member {
  const keepsBundles = [command, ...commandsBelow(command)].some((each) => !each._combineFlagAndOptionalValue);
  const changes = [
    ...(isVerbatim ? ["nameStyle: 'verbatim'"] : []),
    ...(keepsBundles ? ['preferBundles: true'] : []),
    ...(helpOptionOf(command) ? [] : ['addHelpArgument: false']),
  ];
  const value = changes.length
    ? { start: 'settings({', entries: ['...presets.commander', ...changes], end: '})' }
    : { start: 'settings(presets.commander)' };
  return { field: { name: fields.take('settings', 'programSettings'), value, imports: ['settings', 'presets'] } };
}

/** Adds the classes of the subcommands, and gives the field that lists them. */
function subcommandsMember(conversion: Conversion, owner: string, context: CommandContext): Member {
  const { command, parents, fields } = context;
  const notes: ConversionNote[] = [];
  const taken = new Set<string>();
  const isKept = (name: string): boolean => {
    const fault = taken.has(name) ? 'an earlier subcommand has it' : !isCommandName(name) && 'argclass refuses it';
    if (fault) notes.push({ text: `The subcommand name "${name}" is left out, since ${fault}.` });
    taken.add(name);
    return !fault;
  };

  const fallback = defaultCommandOf(command);
  const path = [...parents, command];
  const imports = ['subcommands'];
  const entries = command.commands.flatMap((child) => {
    const [key, ...aliases] = [child._name, ...child._aliases].filter(isKept);
    if (key === undefined) return [];
    const name = classNameFor(conversion.classNames, [...path.slice(1).map(({ _name }) => _name), key]);
    addClass(conversion, name, child, path, aliases);
    if (child !== fallback) return [`${keyOf(key)}: ${name}`];
    imports.push('Default');
    if (!command._defaultCommandName) notes.push({ text: 'The command "*" now also runs for a line without words.' });
    return [`${keyOf(key)}: Default(${name})`];
  });
  if (needsDefault(command)) {
    const name = addDefaultClass(conversion, owner, context);
    entries.push(`${new IdentifierPool(taken).take('$0')}: Default(${name})`);
    imports.push('Default');
    notes.push({
      text: `A line without a subcommand runs ${name}, so move this command's action there. Help does not list its arguments.`,
    });
  }
  if (!entries.length) return { notes };

  const value = { start: 'subcommands({', entries, end: runsItself(command) || fallback ? '})' : '}).required()' };
  return { notes, field: { name: fields.take('command', 'subcommand'), value, imports } };
}

/** `remote add` gives `RemoteAdd`. */
function classNameFor(names: IdentifierPool, path: readonly string[]): string {
  const name = capitalized(camelCase(path.join(' '))).replace(/^(?![A-Z])/, 'Command');
  return names.take(name, name === 'Command' ? 'Subcommand' : `${name}Command`);
}
