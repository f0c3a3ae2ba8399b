import { commandsBelow, runsItself, type Commander, type CommanderInput } from './commander.js';
import type { Member, ConversionNote } from './draft.js';
import type { CommandContext } from './command-context.js';
import { callWith, camelCase, textOf } from './source-text.js';
import { helpCalls, isNameOf } from './spelling.js';
import { defaultCall, describedDefaultNotes, kindOf, ValueWriter } from './value.js';

/** The fields for a command's arguments, and for the other words that it lets through. */
export function positionalMembers(context: CommandContext): Member[] {
  const { command } = context;
  const all = command.registeredArguments ?? command._args;
  if (command._executableHandler) return [executableMember(all, context)];
  if (!runsItself(command)) {
    const text = `${all.map(labelOf).join(' ')} is left out, since commander gave every line to a subcommand.`;
    return all.length ? [{ notes: [{ text }] }] : [];
  }
  return [...all.map((_, at) => positionalMember(all, at, context)), ...surplusMembers(all, context)];
}

/**
 * Whether a command's arguments need a `Default` of their own. Its `unrecognized()` would otherwise also take the words
 * that its subcommands refused, such as a mistyped option.
 */
export function needsDefault(command: Commander): boolean {
  if (!command.commands.length || !runsItself(command)) return false;
  if (command._allowUnknownOption) return true;
  const hasStrictChild = commandsBelow(command).some(({ _allowExcessArguments }) => !_allowExcessArguments);
  return command._allowExcessArguments && hasStrictChild;
}

function labelOf(argument: CommanderInput): string {
  const name = argument.name() + (argument.variadic ? '...' : '');
  return argument.required ? `<${name}>` : `[${name}]`;
}

/** After another positional, a `rest()` would take the names of subcommands. */
function canEndInRest({ _passThroughOptions, commands }: Commander, before: number): boolean {
  return _passThroughOptions && !(commands.length && before);
}

/** Commander gives a variadic argument under `allowUnknownOption()` the unknown options and the surplus words in their order, as `unrecognized()` does. */
function takesUnknown(
  argument: CommanderInput | undefined,
  { _allowUnknownOption, _passThroughOptions }: Commander,
): boolean {
  return _allowUnknownOption && !_passThroughOptions && !!argument?.variadic && !argument.parseArg;
}

function positionalMember(
  all: readonly CommanderInput[],
  at: number,
  { command, fields, isVerbatim }: CommandContext,
): Member {
  const argument = all[at] as CommanderInput;
  const { variadic, defaultValue } = argument;
  const label = labelOf(argument);
  const candidate = camelCase(argument.name()).replace(/^[A-Z\d]+$/, (word) => word.toLowerCase()) || 'argument';
  const name = fields.take(candidate, `${candidate}Argument`);
  const notes: ConversionNote[] = describedDefaultNotes(argument, label);

  // Commander fills arguments from the left, so one before a required argument is required too.
  const isNeeded = all.slice(at).some(({ required }) => required);
  const isRequired = isNeeded && !command.commands.length;
  if (isNeeded && !isRequired)
    notes.push({ text: `${label} was required unless a subcommand was named. Check for it in run().` });

  if (takesUnknown(argument, command)) {
    const text = `${label} also took unknown options. It still does, but help does not list it, and it is never required and has no default.`;
    return { notes: [{ text }], field: { name, value: { start: 'unrecognized()' }, imports: ['unrecognized'] } };
  }

  const found = kindOf(argument, label, notes);
  const kind = { ...found, isList: variadic && found.isList };
  const isRest = variadic && canEndInRest(command, at) && !argument.parseArg;
  if (command._passThroughOptions && at === all.length - 1 && (variadic ? !isRest : !endsInRest(all, command)))
    notes.push({ text: 'passThroughOptions() is left out, so options are also read after the first argument.' });
  if (found.isList && !variadic && found.addsToDefault)
    notes.push({ text: `The parser function of ${label} made a list of its one word. Here it is the word.` });

  const values = new ValueWriter(kind, label, notes);
  // An action gets an empty list, where `presentArgs` would leave the key out.
  const fallback = isRequired ? [] : defaultCall(values, defaultValue === undefined && variadic ? [] : defaultValue);
  const description = textOf(argument.description || command._argsDescription?.[argument.name()]);
  const calls = [
    ...(isRest ? ['.rest()'] : values.kindCalls(defaultValue)),
    ...(isNameOf(name, argument.name(), isVerbatim) || !argument.name()
      ? []
      : [callWith('placeholder', argument.name())]),
    ...(isRequired ? (isRest ? ['.required()'] : []) : fallback.length ? fallback : ['.optional()']),
    ...helpCalls(description),
  ];
  return { notes, field: { name, value: { start: 'positional', calls }, imports: ['positional'] } };
}

/** Whether the words after a command's last argument are passed through. */
function endsInRest(all: readonly CommanderInput[], command: Commander): boolean {
  return command._allowExcessArguments && !all.at(-1)?.variadic && canEndInRest(command, all.length);
}

function surplusMembers(all: readonly CommanderInput[], { command, fields }: CommandContext): Member[] {
  const field = (candidate: string, call: 'positional' | 'unrecognized', rest: string): Member['field'] => ({
    name: fields.take(all.length ? candidate : 'args', candidate),
    value: { start: call + rest },
    imports: [call],
  });
  if (endsInRest(all, command)) return [{ field: field('excessArgs', 'positional', '.rest()') }];

  const isWholeLine = all.length === 1 && all[0]?.variadic && !all[0].parseArg && command._passThroughOptions;
  if (isWholeLine || takesUnknown(all.at(-1), command)) return [];

  if (command._allowUnknownOption) {
    const unknown = field('unknownArgs', 'unrecognized', '()');
    const text = `Commander took unknown options for arguments, such as ${all.map(labelOf).at(-1)}. Here they are in "${unknown?.name}".`;
    return [{ notes: all.length ? [{ text }] : [], field: unknown }];
  }
  return command._allowExcessArguments && !all.at(-1)?.variadic
    ? [{ field: field('excessArgs', 'unrecognized', '({ options: false })') }]
    : [];
}

function executableMember(all: readonly CommanderInput[], { command, parents, fields }: CommandContext): Member {
  const parent = parents.at(-1);
  const file = command._executableFile ?? `${parent?._name || 'PROGRAM'}-${command._name}`;
  const folder = parent?._executableDir ? ` in ${parent._executableDir}` : '';
  const words = all.length ? all.map(labelOf).join(' ') : 'its words';
  const text = `This command started the file ${file}${folder} with ${words}. Start it in run(), or import that file too.`;
  const value = { start: 'positional.rest()' };
  return { notes: [{ text }], field: { name: fields.take('args'), value, imports: ['positional'] } };
}
