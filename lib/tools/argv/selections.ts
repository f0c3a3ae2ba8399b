import { isDeepStrictEqual } from 'node:util';
import type { ModelRule } from '../../core/model/rule.js';
import type { Syntax } from '../../core/model/syntax.js';
import type { Slot } from '../../core/parse/frame.js';
import { membersOf } from '../../core/parse/requirements.js';
import type { Selection, Request } from './plan.js';
import { Inexpressible, isDefault, isNegated, NEGATED, occurrencesFor, type Wanted } from './wanted.js';

/**
 * Selects the arguments to spell out. A default or an implied value comes back either way, but only a value that is
 * spelled out, and not as `--no-name`, counts for a rule or lifts requirements.
 */
export class Selections {
  readonly #request: Request;
  readonly #syntax: Syntax;
  readonly #rules: readonly (ModelRule & { readonly slots: readonly Slot[] })[];

  constructor(request: Request, syntax: Syntax) {
    this.#request = request;
    this.#syntax = syntax;
    this.#rules = request.path.flatMap((frame) =>
      frame.model.rules.map((rule) => ({ ...rule, slots: membersOf(rule, frame) })),
    );
  }

  /** The selection that is nearly always right. */
  simplest(readsFile: boolean): Selection {
    const { given } = this.#request;
    const rules = this.#rules;
    const wanted = new Map<Slot, readonly Wanted[]>();
    const tryToWant = (slot: Slot): boolean => {
      const occurrences = given.has(slot) && (wanted.get(slot) ?? this.#spelledOut(slot));
      if (occurrences) wanted.set(slot, occurrences);
      return !!occurrences;
    };

    for (const [slot, value] of given) {
      const { spec, required } = slot.argument;
      // A default is left out, unless the variable or a config file could then take its place. Under a rule, giving
      // it would count as asking for it. A computed default may differ in the process that reads the words.
      const isOverridable = spec.env !== undefined || readsFile;
      if (required || !isDefault(spec, value)) tryToWant(slot);
      else if (rules.some(({ implication, slots }) => implication && slots[1] === slot)) tryToWant(slot);
      else if (isOverridable && (value === false || !rules.some(({ slots }) => slots.includes(slot)))) tryToWant(slot);
    }

    const counts = (slot: Slot): boolean => wanted.has(slot) && wanted.get(slot)?.[0]?.form !== 'negated';
    for (const { kind, required, slots } of rules) {
      const needsAll =
        kind === 'together' ? required || slots.some(counts) : kind === 'requires' && counts(slots[0] as Slot);
      if (needsAll) slots.forEach(tryToWant);
      else if ((required || kind === 'at-least-one') && !slots.some(counts))
        slots.some((slot) => given.get(slot) !== false && tryToWant(slot));
    }
    return wanted;
  }

  /** The selections that differ from `selection` in a single argument that bears on `field`. */
  *neighboursOf(selection: Selection, field: string): Generator<Selection> {
    const isNamed = ({ argument }: Slot): boolean => argument.field === field;
    const all = this.#request.path.flatMap(({ slots }) => slots);
    const groups = [...this.#rules.map(({ slots }) => slots), ...this.#request.path.map((frame) => frame.positionals)];
    const related = new Set([
      ...groups.filter((slots) => slots.some(isNamed)).flat(),
      ...all.filter((slot) => isNamed(slot) || slot.argument.spec.liftsRequirements),
    ]);
    for (const slot of related) {
      if (!this.#request.given.has(slot)) continue;
      const form = selection.get(slot)?.[0]?.form;
      if (form && form !== 'negated' && isNegated(slot.argument.spec, this.#request.given.get(slot))) {
        yield new Map(selection).set(slot, [NEGATED]);
      }
      if (!this.#mayBeLeftOut(slot)) continue;
      const other = new Map(selection);
      const occurrences = !other.delete(slot) && this.#spelledOut(slot);
      if (occurrences) other.set(slot, occurrences);
      if (other.size !== selection.size) yield other;
    }
  }

  /** The occurrences that give a slot its value, if any do. Throws for a value that can be neither spelled out nor left out. */
  #spelledOut(slot: Slot): Wanted[] | undefined {
    try {
      return occurrencesFor(slot.argument, this.#request.given.get(slot), this.#syntax);
    } catch (error) {
      if (error instanceof Inexpressible && this.#mayBeLeftOut(slot)) return undefined;
      throw error;
    }
  }

  #mayBeLeftOut(slot: Slot): boolean {
    const value = this.#request.given.get(slot);
    const isImplied = this.#rules.some(
      ({ implication, slots }) => implication && slots[1] === slot && isDeepStrictEqual(implication.value, value),
    );
    return isImplied || this.#request.isAtDefault(slot);
  }
}
