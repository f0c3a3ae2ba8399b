import type { CommandClass } from '../../core/declare/command.js';
import { isSameOption } from '../../core/model/argument.js';
import type { Subcommand } from '../../core/model/subcommand.js';
import type { Frame, Slot } from '../../core/parse/frame.js';
import { Scope } from '../../core/parse/scope.js';
import { outermostOf } from '../../core/parse/shared-options.js';
import { PROFILES, type Setting } from '../../features/config/key-table.js';
import { SectionKeys } from '../../features/config/section-keys.js';

/** A key of the config file that sets an argument. */
export interface Key extends Setting<Slot> {
  /** The names of the subcommands whose object it stands in, and then its own. */
  readonly steps: readonly string[];
  /** The command that has the argument. */
  readonly frame: Frame;
  /** Equal for all spellings of a key in one object. */
  readonly id: string;
}

/** The keys of a program's config file, by their dotted names. It loads the lazy commands that a name leads to. */
export class ProgramKeys {
  /** The `configFile()` option, in the scope of the run. */
  readonly option: Slot;
  /** The command that has the option. */
  readonly owner: Frame;
  readonly hasProfiles: boolean;
  readonly #scope: Scope;
  /** The classes of the lazy commands that are loaded. */
  readonly #loaded = new Map<Subcommand, CommandClass>();
  readonly #secrets: Slot[] = [];

  /** Of several options on the path, it takes the innermost that has a user's file. */
  constructor(run: Scope) {
    const options = run.slotsWith('configFile').filter(({ outer }) => !outer);
    const option = options.findLast(({ argument }) => argument.spec.configFile?.user);
    if (!option) throw new TypeError('Settings can be stored only below a command whose configFile() has "user"');
    this.option = option;
    this.hasProfiles = option.frame.model.has('setsProfile');
    for (const { entry, model } of run.innermost.path) if (entry?.load) this.#loaded.set(entry, model.type);
    this.#scope = new Scope((option.frame.path[0] as Frame).model);
    this.owner = this.enter(this.#scope, option.frame);
  }

  /** Makes a fresh scope end at the command of a frame of another scope. */
  enter(scope: Scope, { path }: Frame): Frame {
    scope.preloaded = this.#loaded;
    for (const { entry } of path) if (entry) scope.choose(scope.childOf(scope.innermost, entry) as Frame);
    return scope.innermost;
  }

  /** Takes `profiles.NAME.` off the start of a dotted name. */
  splitProfile(name: string): [profile: string | undefined, name: string] {
    const [first, profile, ...rest] = name.split('.');
    return this.hasProfiles && first === PROFILES && rest.length ? [profile, rest.join('.')] : [undefined, name];
  }

  /** The key that a dotted name spells. */
  async find(name: string, section = this.owner): Promise<Key | undefined> {
    for (let frame = section, entry; (entry = frame.model.subcommands?.default);)
      frame = await this.#childOf(frame, entry);
    const keys = new SectionKeys(this.#scope, section);
    const [first = '', ...rest] = name.split('.');
    const { frame: parent = section, entry } = keys.meaningOf(first) ?? {};
    const child = entry && rest.length && (await this.#childOf(parent, entry));
    const below = child ? await this.find(rest.join('.'), child) : undefined;
    const { frame = section, setting } = keys.meaningOf(name) ?? {};
    if (below || !setting) return below;
    const outer = this.namesTo(section);
    return {
      ...setting,
      steps: [...outer, name],
      frame,
      id: JSON.stringify([outer, frame.path.length, setting.item.argument.field]),
    };
  }

  /** The key of an argument in its command's object: its long name, or else its field. */
  async keyOf(frame: Frame, { argument: { field, longNames, switches } }: Slot): Promise<Key | undefined> {
    for (const name of [...(switches ? [] : longNames), field]) {
      const key = await this.find(name, frame);
      if (key?.item.argument.field === field) return key;
    }
    return undefined;
  }

  /**
   * The keys that hints and TAB offer for these commands. A shared option is its outermost command's, and a command that
   * reads no file has none.
   */
  async listedIn(frames: readonly Frame[]): Promise<Key[]> {
    const listed: Key[] = [];
    const isLeftOut = ({ entry, model }: Frame): unknown =>
      (entry?.meta.hidden ?? model.meta.hidden) || model.meta.standsAlone;
    for (const frame of frames.filter(({ path }) => !path.some(isLeftOut))) {
      for (const slot of frame.slots) {
        const key = (outermostOf(slot).frame === frame || frame === this.owner) && (await this.keyOf(frame, slot));
        if (key && key.isListed) listed.push(key);
      }
    }
    return listed;
  }

  /** The names of the subcommands from the owner down to a command. */
  namesTo({ path }: Frame): string[] {
    return path.slice(this.owner.path.length).map(({ entry }) => (entry as Subcommand).name);
  }

  /** The owner and the commands below it, parents first. A lazy one that fails to load is left out. */
  async commands(includes: (parent: Frame, entry: Subcommand) => boolean = () => true): Promise<Frame[]> {
    const frames = [this.owner];
    for (const frame of frames) {
      this.#secrets.push(...frame.slots.filter(({ argument }) => argument.spec.secret));
      // A command may be its own descendant.
      if (frame.parent?.path.some(({ model }) => model === frame.model)) continue;
      for (const entry of frame.model.subcommands?.entries ?? []) {
        const child = includes(frame, entry) && (await this.#childOf(frame, entry).catch(() => undefined));
        if (child) frames.push(child);
      }
    }
    return frames;
  }

  /** Whether a key's argument is secret, also by the declaration of another of the `commands()` that shares it. */
  isSecret({ item: { argument } }: Key): boolean {
    return argument.spec.secret || this.#secrets.some((other) => isSameOption(other.argument, argument));
  }

  async #childOf(frame: Frame, entry: Subcommand): Promise<Frame> {
    const child = this.#scope.childOf(frame, entry) ?? (await this.#scope.load({ frame, entry }));
    if (entry.load) this.#loaded.set(entry, child.model.type);
    return child;
  }
}
