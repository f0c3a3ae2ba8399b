import { brand } from './brand.js';
import type { ArgumentDescriptor, Field, Verdict } from './descriptor-types.js';
import type { Awaitable } from './result.js';

/** A condition on which of a command's arguments are given. */
export interface Rule {
  /** Demands exactly one of mutually exclusive arguments, or all of those that are required together. */
  required(): Rule;
}

/** A condition on a command's arguments that has no stricter form. */
export interface Condition {
  /** Tells a condition from a plain field. It does not exist at run time. */
  readonly '~condition': true;
}

export type Breach = 'mutually-exclusive' | 'required-together' | 'missing-one-of';

/** All that differs between one kind of rule and another. */
export interface RuleLogic {
  readonly kind: 'exclusive' | 'together' | 'requires' | 'at-least-one' | 'check' | 'implies';
  /** Whether the order of its members matters. */
  readonly isOrdered?: true;
  /** What is wrong when `count` of the members are given, and `given` says which. */
  breach?(count: number, given: readonly boolean[], required: boolean): Breach | false;
  /** What the second member is in place of its default, once the first is given, or given as `when`. */
  readonly implication?: { readonly value: unknown; readonly when: unknown };
  /** The author's test of the members' values. */
  readonly test?: (...values: never) => unknown;
}

export class RuleDescriptor implements Rule, Condition {
  declare readonly '~condition': true;

  constructor(
    readonly logic: RuleLogic,
    readonly members: readonly unknown[],
    readonly isRequired = false,
  ) {}

  static {
    brand(this, 'rule');
  }

  required(): Rule {
    return new RuleDescriptor(this.logic, this.members, true);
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
  const breach: RuleLogic['breach'] = (count, _given, required) =>
    count > 1 ? 'mutually-exclusive' : required && !count && 'missing-one-of';
  return new RuleDescriptor({ kind: 'exclusive', breach }, members);
}

/**
 * Allows all of these arguments or none. A default, or a flag set to false, does not count.
 *
 * @example
 * static login = requiredTogether(this.user, this.password);
 */
export function requiredTogether(...members: RuleMembers): Rule {
  const breach: RuleLogic['breach'] = (count, given, required) =>
    (required || count > 0) && count < given.length && 'required-together';
  return new RuleDescriptor({ kind: 'together', breach }, members);
}

/**
 * Demands the other arguments when the first is given. A default, or a flag set to false, does not count.
 *
 * @example
 * static secure = requires(this.tls, this.cert, this.key);
 */
export function requires(...members: RuleMembers): Condition {
  const breach: RuleLogic['breach'] = (count, given) => !!given[0] && count < given.length && 'required-together';
  return new RuleDescriptor({ kind: 'requires', isOrdered: true, breach }, members);
}

/**
 * Demands one or more of these arguments. A default, or a flag set to false, does not count.
 *
 * @example
 * static target = atLeastOne(this.host, this.group);
 */
export function atLeastOne(...members: RuleMembers): Condition {
  return new RuleDescriptor({ kind: 'at-least-one', breach: (count) => !count && 'missing-one-of' }, members);
}

/**
 * Tests the values of some arguments together, once all else is valid. `true` or nothing passes; `false` or a message
 * is a usage error that marks their words.
 *
 * @example
 * static range = check([this.min, this.max], (min, max) => min <= max || '--min must not exceed --max');
 */
export function check<const Members extends readonly Field<unknown>[]>(
  members: Members,
  test: (...values: { -readonly [At in keyof Members]: Members[At]['~value'] }) => Awaitable<Verdict>,
): Condition {
  return new RuleDescriptor({ kind: 'check', isOrdered: true, test }, [...members]);
}

/**
 * Replaces the default of `other` when `first` is given. With `when`, that is when it is given that very value, as a flag
 * is given `false` by `--no-name`. An implied value does not itself count as given.
 *
 * @example
 * static noStash = implies(this.diff, this.stash, false);
 */
export function implies<First, Other>(
  first: ArgumentDescriptor & Field<First>,
  other: ArgumentDescriptor & Field<Other>,
  value: NoInfer<Other>,
  { when }: { readonly when?: NoInfer<First> } = {},
): Condition {
  return new RuleDescriptor({ kind: 'implies', isOrdered: true, implication: { value, when } }, [first, other]);
}
