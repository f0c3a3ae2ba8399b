import type { CommandClass } from '../declare/command.js';
import type { Spec } from '../declare/spec.js';
import { classBelow } from '../model/adapted-class.js';
import { builtInsOf } from '../model/built-ins.js';
import { modelOf, type BuiltIn, type CommandModel } from '../model/command-model.js';
import { throwMistake } from '../model/mistakes.js';
import { loadClass, type Subcommand, type SubcommandSet } from '../model/subcommand.js';
import { comparable, type Syntax } from '../model/syntax.js';
import { Frame, occurrenceOf, slotOf, type Occurrence, type Slot } from './frame.js';
import type { Waiting } from './suspend.js';

/** Keeps the search for a map's name short in a word that has a million dots. */
const LONGEST_NAME = 200;

/** A subcommand that a word names, with the command that lists it. */
export interface Choice {
  readonly frame: Frame;
  readonly entry: Subcommand;
}

/** The chosen path, and what a word would mean at its end. Looking something up never chooses anything. */
export class Scope {
  declare readonly syntax: Syntax;
  declare innermost: Frame;
  /** The lazy subcommand that is being waited for. */
  loading: Subcommand | undefined;
  /** Classes of lazy subcommands that a caller who cannot wait already has. */
  preloaded: Pick<ReadonlyMap<Subcommand, CommandClass>, 'get'> | undefined;
  #loads = true;

  constructor(root: CommandModel) {
    this.syntax = root.syntax;
    this.innermost = new Frame(root);
  }

  /** Another scope, whose path ends at this frame. Nothing that is done in it loads a command or chooses one here. */
  within(frame: Frame): Scope {
    const scope = new Scope(frame.model);
    scope.innermost = frame;
    scope.#loads = false;
    return scope;
  }

  /** Makes a frame the innermost, unless it is on the path already. */
  choose(frame: Frame): void {
    if (frame.path.length <= this.innermost.path.length) return;
    this.innermost = frame;
    frame.chosenByWord = true;
  }

  /** Whether a command on the chosen path, or on another, has an argument with this trait. */
  has(trait: keyof Spec, { path } = this.innermost): boolean {
    for (const { model } of path) if (model.has(trait)) return true;
    return false;
  }

  /** The arguments of the chosen path that have this trait, each once, outer commands first. */
  slotsWith(trait: keyof Spec, frames = this.innermost.path): Slot[] {
    const found: Slot[] = [];
    for (const frame of frames) {
      if (!frame.model.has(trait)) continue;
      for (const slot of frame.slots) if (slot.argument.spec[trait] && slot.frame === frame) found.push(slot);
    }
    return found;
  }

  /** The arguments with this trait, of the commands whose values are wanted. */
  wantedWith(trait: keyof Spec, frames = this.innermost.wanted): Slot[] {
    const slots = this.slotsWith(trait, frames);
    return slots.filter(({ outer }) => !outer || !slots.includes(outer));
  }

  /** The arguments with this trait, of the commands whose config files are read: all but the parents of one that stands alone. */
  configuredWith(trait: keyof Spec): Slot[] {
    const { path } = this.innermost;
    const depth = path.findLastIndex(({ model }) => model.meta.standsAlone);
    return this.wantedWith(trait, depth > 0 ? path.slice(depth) : path);
  }

  /** The subcommand of a command that a word names. */
  subcommandOf(frame: Frame, word: string): Subcommand | undefined {
    return frame.vocabulary.subcommands.get(comparable(word, this.syntax));
  }

  /** The frame of a subcommand, unless it is lazy and has yet to be loaded. */
  childOf(frame: Frame, entry: Subcommand): Frame | undefined {
    if (frame.defaultChild?.entry === entry) return frame.defaultChild;
    const type = entry.type ?? this.preloaded?.get(entry);
    return type && this.#adopt(frame, entry, modelOf(classBelow(frame.path, type), this.syntax));
  }

  /** Calls `use` with the frame of a subcommand, which is loaded first if the caller can wait. */
  withChild(choice: Choice, use: (child: Frame | undefined) => Waiting): Waiting {
    const child = this.childOf(choice.frame, choice.entry);
    return child || this.preloaded ? use(child) : this.load(choice).then(use);
  }

  async load({ frame, entry }: Choice): Promise<Frame> {
    this.loading = entry;
    const type = await loadClass(frame.model.subcommands as SubcommandSet, entry);
    this.loading = undefined;
    return this.#adopt(frame, entry, modelOf(classBelow(frame.path, type), this.syntax));
  }

  #adopt(parent: Frame, entry: Subcommand, model: CommandModel): Frame {
    const child = new Frame(model, parent, entry);
    if (parent.model.subcommands?.default !== entry) return child;
    checkDefault(child, entry, parent.model.subcommands);
    return (parent.defaultChild = child);
  }

  /** The next frame down the `Default` chain, as far as that is loaded. */
  defaultOf(frame: Frame): Frame | undefined {
    const entry = frame.model.subcommands?.default;
    return entry && this.childOf(frame, entry);
  }

  /** The last loaded frame of the `Default` chain. */
  endOfDefaults(): Frame {
    let frame = this.innermost;
    for (let next; (next = this.defaultOf(frame));) frame = next;
    return frame;
  }

  /** The lazy command at which the `Default` chain breaks off. */
  unloadedDefault(): Choice | undefined {
    const frame = this.endOfDefaults();
    const entry = frame.model.subcommands?.default;
    return entry && this.#loads ? { frame, entry } : undefined;
  }

  /** The option that a name spells. One that is declared beats a map's name with a key after a dot. */
  findOption(name: string, index: number): Occurrence | undefined {
    return this.#findDeclared(name, index) ?? (name.includes('.') ? this.#findDotted(name, index) : undefined);
  }

  #findDotted(name: string, index: number): Occurrence | undefined {
    for (const { index: dot } of name.slice(0, LONGEST_NAME).matchAll(/\.(?=.)/gs)) {
      const found = this.#findDeclared(name.slice(0, dot), index);
      if (found?.form === 'words' && found.slot.argument.spec.isDotted) {
        return Object.assign(found, { name, keys: [name.slice(dot + 1)] });
      }
    }
    return undefined;
  }

  /** Looks in the innermost command and its parents first. */
  #findDeclared(name: string, index: number): Occurrence | undefined {
    const word = comparable(name, this.syntax);
    let negation: Occurrence | undefined;
    for (let frame: Frame | undefined = this.innermost; frame; frame = frame.parent) {
      const found = optionIn(frame, word, name, index);
      if (found?.form === 'words') return found;
      negation ??= found;
    }
    return negation ?? this.#findBeyondPath(word, name, index);
  }

  /** Looks in the `Default` chain, and last among the built-in options. */
  #findBeyondPath(word: string, name: string, index: number): Occurrence | undefined {
    for (let frame = this.defaultOf(this.innermost); frame; frame = this.defaultOf(frame)) {
      const found = optionIn(frame, word, name, index);
      if (found) return found;
    }

    const builtIn = this.builtIns().find(({ spellings }) => spellings.has(word));
    return builtIn && occurrenceOf(slotOf(builtIn.argument, this.innermost), name, index);
  }

  /** The built-in options that exist at the end of the path. */
  builtIns(): readonly BuiltIn[] {
    const frame = this.innermost;
    return (frame.builtIns ??= builtInsOf(
      frame.path.map(({ model }) => model),
      this.syntax,
    ));
  }

  /** Where a word that is no option would go. Without a word, subcommand names are left out. */
  route(word: string | undefined): Slot | Choice | undefined {
    // An outer command can still need a word if an option has chosen its Default.
    for (const frame of this.innermost.wanted) if (frame.taken < frame.needed) return frame.nextPositional();
    for (let frame: Frame | undefined = this.innermost; frame; frame = this.defaultOf(frame)) {
      const canName = word !== undefined && frame.model.subcommands && frame.taken >= frame.needed;
      const entry = canName && this.subcommandOf(frame, word);
      const destination = entry ? { frame, entry } : frame.nextPositional();
      if (destination) return destination;
    }
    return undefined;
  }
}

function checkDefault(child: Frame, entry: Subcommand, { owner, field }: SubcommandSet): void {
  for (
    let below = child;
    below.parent && below.parent.model.subcommands?.default === below.entry;
    below = below.parent
  ) {
    if (below.parent.model === child.model)
      throwMistake(owner, field, `the Default "${entry.key}" leads back to itself`);
  }
}

function optionIn(frame: Frame, word: string, name: string, index: number): Occurrence | undefined {
  const spelling = frame.vocabulary.options.get(word);
  if (!spelling) return undefined;
  const occurrence = occurrenceOf(frame.slots[spelling.position] as Slot, name, index);
  if (spelling.negated) occurrence.form = 'negated';
  occurrence.preset = spelling.preset;
  return occurrence;
}
