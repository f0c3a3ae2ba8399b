import type { CommandClass } from '../declare/command.js';
import type { Spec } from '../declare/spec.js';
import { kebabCase, letterAt } from './names.js';

/** An option or a positional, with everything that its descriptor left open decided. */
export interface Argument {
  readonly spec: Spec;
  readonly field: string;
  /** The class that declares it. Commands that inherit an option from one owner share it. */
  readonly owner: CommandClass;
  readonly longNames: readonly string[];
  readonly shortNames: readonly string[];
  /** What a positional is called in help and errors, and an option's value if it has a placeholder: `<field-name>`. */
  readonly label: string;
  /** Values for each occurrence of an option, or in all for a positional. */
  readonly min: number;
  readonly max: number;
  readonly required: boolean;
}

export function argumentOf(spec: Spec, field: string, owner: CommandClass): Argument {
  const isOption = spec.role === 'option';
  const isLetter = field === letterAt(field, 0);
  const name = kebabCase(field);
  const placeholder = spec.placeholder ?? name;
  const min = spec.bare ? 0 : (spec.arity?.[0] ?? 1);
  return {
    spec,
    field,
    owner,
    longNames: spec.longNames ?? (isOption && !isLetter ? [name] : []),
    shortNames: spec.shortNames ?? (isOption && isLetter ? [field] : []),
    label: placeholder.startsWith('<') ? placeholder : `<${placeholder}>`,
    min,
    max: spec.arity?.[1] ?? (spec.collection === 'single' ? 1 : Infinity),
    required: spec.presence ? spec.presence === 'required' : spec.role === 'positional' && min > 0,
  };
}

/** Whether the argument has a value in the command's `args`. */
export function hasValue({ spec }: Argument): boolean {
  return spec.collection !== 'none';
}

/** Whether an environment variable, a config file or `initial` can set the argument. */
export function isSettable(argument: Argument): boolean {
  return hasValue(argument) && argument.spec.role !== 'unrecognized';
}
