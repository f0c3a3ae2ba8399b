import { liftsRequirements } from '../declare/meta.js';
import type { Source } from '../declare/source.js';
import type { Boxed } from '../declare/spec.js';
import type { Argument } from '../model/argument.js';
import type { BuiltIn, CommandModel } from '../model/command-model.js';
import type { Subcommand } from '../model/subcommand.js';
import type { Vocabulary } from '../model/vocabulary.js';
import { outermostOf, sharedSlotOf } from './shared-options.js';

/** One argument's state during one parse. */
export interface Slot {
  readonly argument: Argument;
  /** The outermost command that has it. */
  readonly frame: Frame;
  /** For a shared option that its command declares anew: the slot of the outermost command that has the option. */
  readonly outer: Slot | undefined;
  /** The latest occurrence, if any source has set the argument. */
  last: Occurrence | undefined;
  value: unknown;
  /** What a rule has put in place of its default. */
  implied: Boxed | undefined;
  /** How many words it has been given. */
  count: number;
  /** The words that it can take, where only a source knows them: the names of the profiles. */
  offered?: readonly string[];
}

/** An option with its values, one word of a positional, or what another source has for an argument. */
export interface Occurrence {
  slot: Slot;
  /** The option's name as typed, or the positional's label. */
  name: string;
  /** The position of its first word; -1 if it is not from the command line. */
  readonly index: number;
  /** `undefined` for the command line. */
  source: Source | undefined;
  /** `initial` has no words for a custom kind (`'converted'`), nor for what an action has `'folded'`. */
  form: 'words' | 'bare' | 'negated' | 'converted' | 'folded';
  /** What it gives without a value, where that depends on its name. */
  preset: Boxed | undefined;
  values: unknown[];
  /** A map's keys, where the source has them apart from the values. */
  keys: readonly string[] | undefined;
  /** How many of the values are in the first word, and where they start in it. Each of the others is a word. */
  inlineCount: number;
  inlineAt: number;
  /** The position of each value's word, where `.split()` has made that less simple. */
  wordIndexes: number[] | undefined;
  refused: boolean;
  /** Whether it was first given to another slot of a shared option. */
  isCopy: boolean;
  /** Set by a source that may be someone else's: a config file, or a tool call. */
  isUsers: (() => boolean) | undefined;
  /** Set for a file's plain value while a profile is chosen. No secret may take it. */
  isOutsideProfile?: boolean;
}

export function slotOf(argument: Argument, frame: Frame, outer?: Slot): Slot {
  return { argument, frame, outer, last: undefined, value: undefined, implied: undefined, count: 0 };
}

export function occurrenceOf(slot: Slot, name: string, index: number): Occurrence {
  return {
    slot,
    name,
    index,
    source: undefined,
    form: 'words',
    preset: undefined,
    values: [],
    keys: undefined,
    inlineCount: 0,
    inlineAt: 0,
    wordIndexes: undefined,
    refused: false,
    isCopy: false,
    isUsers: undefined,
  };
}

/** How many values an occurrence takes. */
export function arityOf({ form, keys, source, slot }: Occurrence): { readonly min: number; readonly max: number } {
  if (form === 'negated') return { min: 0, max: 0 };
  return keys && !source ? { min: 1, max: 1 } : slot.argument;
}

/** One command's state during one parse. It may be a `Default` that has only been looked into, not chosen. */
export class Frame {
  declare readonly model: CommandModel;
  declare readonly parent: Frame | undefined;
  /** How its parent lists it. */
  declare readonly entry: Subcommand | undefined;
  /** This frame and those above it, root first. */
  declare readonly path: readonly Frame[];
  /** The end of the path whose values are wanted: all of it, but for the parents of one that lifts requirements. */
  declare readonly wanted: readonly Frame[];
  declare readonly vocabulary: Vocabulary;
  /** In the order of the model's arguments. */
  readonly slots: Slot[] = [];
  /** The positionals that are filled in order. */
  readonly positionals: Slot[] = [];
  /** The positional that takes the words after `--`. */
  readonly afterEnd: Slot | undefined;
  /** Whether a command of the path declares a shared option anew. */
  declare readonly redeclares: boolean;
  /** Positional words taken so far, and how many are required. */
  taken = 0;
  needed = 0;
  /** Whether a word led here, as opposed to the end of the line. */
  chosenByWord = false;
  defaultChild: Frame | undefined;
  /** Kept by `Scope`, once a word has needed them. */
  builtIns: readonly BuiltIn[] | undefined;

  constructor(model: CommandModel, parent?: Frame, entry?: Subcommand) {
    this.model = model;
    this.parent = parent;
    this.entry = entry;
    this.path = parent ? [...parent.path, this] : [this];
    this.wanted = parent && !liftsRequirements(model.meta) ? [...parent.wanted, this] : [this];
    this.vocabulary = model.vocabulary;
    this.redeclares = !!parent?.redeclares;
    for (const argument of model.arguments) {
      const shared = parent && sharedSlotOf(argument, parent);
      const slot =
        shared?.argument.owner === argument.owner ? shared : slotOf(argument, this, shared && outermostOf(shared));
      if (slot.outer) this.redeclares = true;
      this.slots.push(slot);
      if (argument.spec.followsEnd) this.afterEnd = slot;
      if (argument.spec.role !== 'positional' || argument.spec.followsEnd) continue;
      this.positionals.push(slot);
      if (argument.required) this.needed += argument.min;
    }
  }

  /** The positional that the next word would go to. */
  nextPositional(): Slot | undefined {
    let taken = this.taken;
    for (const slot of this.positionals) {
      if (taken < slot.argument.max) return slot;
      taken -= slot.argument.max;
    }
    return undefined;
  }
}
