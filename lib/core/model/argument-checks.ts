import type { Spec } from '../declare/spec.js';
import type { Argument } from './argument.js';

/** What is wrong with one argument, if anything. */
export function mistakeIn({ spec, field, longNames, shortNames }: Argument): string | undefined {
  if (spec.mistake) return spec.mistake;
  if (field === '__proto__') return 'this name cannot be a key of the arguments object';
  if (spec.kind.choices?.size === 0) return `${spec.kind.name}() has no members`;
  if (spec.role === 'option' && !longNames.length && !shortNames.length) return 'the option has no name';
  if (spec.collection === 'single' && !spec.fold && (spec.separator ?? spec.variadic) !== undefined) {
    return '.split() and .variadic() need .list(), .lists(), .keyValue() or .action()';
  }
  if (spec.fold && spec.collection !== 'single' && spec.collection !== 'list') {
    return '.action() folds single values or a list, not .lists() or .keyValue()';
  }
  if (spec.env === '') return '.env() needs the name of a variable';
  return spec.arity && mistakeInArity(spec, ...spec.arity);
}

function mistakeInArity(spec: Spec, min: number, max: number): string | undefined {
  const isRange = Number.isInteger(min) && min >= 0 && max >= min && (Number.isInteger(max) || max === Infinity);
  if (!isRange) return `.arity(${min}, ${max}) is not a range of whole numbers`;
  if (spec.collection === 'single' && !spec.fold && (max > 1 || (min === 0 && !spec.bare && !spec.switches))) {
    return '.arity() needs .list(), .lists(), .keyValue() or .action()';
  }
  return max === 0 && spec.role === 'positional' ? 'a positional must take at least one word' : undefined;
}

/** Why a positional cannot stand after those before it, if it cannot. */
export function mistakeInOrder(
  { spec, required, min, max }: Argument,
  all: readonly Argument[],
  hasSubcommands: boolean,
): string | undefined {
  if (spec.takesEverything ? all.length : all[0]?.spec.takesEverything)
    return 'rest({ everything: true }) must be the only positional';
  if (spec.takesEverything && hasSubcommands) return 'rest({ everything: true }) would take every subcommand name';
  const before = all.filter((other) => other.spec.followsEnd === spec.followsEnd);
  if (spec.followsEnd) return before[0] && `a command can have one afterEnd(), and "${before[0].field}" is one`;
  const optional = before.find((other) => !other.required);
  const list = before.find((other) => other.max > other.min && other.max > 1);
  if (list?.spec.takesRest) return `no positional can follow rest() "${list.field}"`;
  if (list && max > min && max > 1) return `a command can have one list positional, and "${list.field}" is one`;
  if (required && optional) return `a required positional cannot follow the optional "${optional.field}"`;
  if (list && !required) return `an optional positional cannot follow the list "${list.field}"`;
  if (list && hasSubcommands) return `with subcommands, no positional can follow the list "${list.field}"`;
  if (spec.takesRest && hasSubcommands && before.length) {
    return 'rest() after another positional would take every subcommand name';
  }
  return undefined;
}
