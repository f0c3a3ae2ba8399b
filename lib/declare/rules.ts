import { brand } from './brand.js';
import type { ArgumentDescriptor } from './descriptor-types.js';

/** A condition on which of a command's arguments are given. */
export interface Rule {
  /** Demands exactly one of mutually exclusive arguments, or all of those that are required together. */
  required(): Rule;
}

export class RuleDescriptor implements Rule {
  constructor(
    readonly kind: 'exclusive' | 'together',
    readonly members: readonly unknown[],
    readonly isRequired = false,
  ) {
    Object.freeze(this);
  }

  static {
    brand(this, 'rule');
  }

  required(): Rule {
    return new RuleDescriptor(this.kind, this.members, true);
  }
}

/** Two arguments or more. */
export type RuleMembers = [ArgumentDescriptor, ArgumentDescriptor, ...ArgumentDescriptor[]];

/**
 * Allows at most one of these arguments. A default, or a flag set to false, does not count.
 *
 * @example
 * static format = mutuallyExclusive(this.json, this.yaml);
 */
export function mutuallyExclusive(...members: RuleMembers): Rule {
  return new RuleDescriptor('exclusive', members);
}

/**
 * Allows all of these arguments or none. A default, or a flag set to false, does not count.
 *
 * @example
 * static login = requiredTogether(this.user, this.password);
 */
export function requiredTogether(...members: RuleMembers): Rule {
  return new RuleDescriptor('together', members);
}
