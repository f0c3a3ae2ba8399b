import type { RuleDescriptor, RuleLogic } from '../declare/rules.js';
import type { Argument } from './argument.js';
import type { Declaration } from './hierarchy.js';

export interface ModelRule extends RuleLogic {
  readonly required: boolean;
  /** Positions in the command's `arguments`. */
  readonly members: readonly number[];
}

/**
 * Binds a rule to fields, so that it holds for whatever a subclass declares in their place.
 * Gives a mistake as text.
 */
export function ruleOf(
  declaration: Declaration,
  declarations: Declaration[],
  all: readonly Argument[],
): ModelRule | string {
  const { logic, isRequired, members } = declaration.value as RuleDescriptor;
  const above = declarations.slice(0, declarations.indexOf(declaration));
  const positions = new Set<number>();
  for (const member of members) {
    const holds = ({ value }: Declaration): boolean => value === member;
    const fields = [...new Set((above.some(holds) ? above : declarations).filter(holds).map(({ field }) => field))];
    const found = fields.map((field) => all.findIndex((argument) => argument.field === field));
    if (typeof member !== 'object' || !found.length || found.includes(-1)) {
      return 'a rule takes options and positionals of its own class, declared above it';
    }
    // Naming all the fields that hold one descriptor is clear, unless their order matters.
    if (fields.length > 1 && (logic.isOrdered || fields.length > members.filter((other) => other === member).length)) {
      return (
        `"${fields.join('" and "')}" hold the same descriptor, so the rule cannot tell which it names. ` +
        "Give each a descriptor of its own: add a modifier such as .describe('') where it is declared"
      );
    }
    for (const position of found) positions.add(position);
  }
  if (positions.size !== members.length || members.length < (logic.test ? 1 : 2)) {
    return 'a rule takes two or more different fields';
  }
  return { ...logic, required: isRequired, members: [...positions] };
}
