import type { RuleDescriptor } from '../declare/rules.js';
import type { Argument } from './argument.js';
import type { Declaration } from './hierarchy.js';

export interface Rule {
  readonly kind: RuleDescriptor['kind'];
  readonly required: boolean;
  /** Positions in the command's `arguments`. */
  readonly members: readonly number[];
}

/**
 * Binds a rule to fields, so that it holds for whatever a subclass declares in their place.
 * Gives a mistake as text.
 */
export function ruleOf(
  { kind, isRequired, members }: RuleDescriptor,
  declarations: readonly Declaration[],
  all: readonly Argument[],
): Rule | string {
  const positions = new Set<number>();
  for (const member of members) {
    const holders = declarations.filter(({ value }) => value === member);
    const found = holders.map(({ field }) => all.findIndex((argument) => argument.field === field));
    if (typeof member !== 'object' || !found.length || found.includes(-1)) {
      return 'a rule takes options and positionals of its own class, declared above it';
    }
    for (const position of found) positions.add(position);
  }
  if (positions.size !== members.length || members.length < 2) {
    return 'a rule takes two or more different fields, each with a descriptor of its own';
  }
  return { kind, required: isRequired, members: [...positions] };
}
