import { isSettable } from '../../core/model/argument.js';
import type { Subcommand } from '../../core/model/subcommand.js';
import type { Frame, Slot } from '../../core/parse/frame.js';
import { peek } from '../../core/parse/known-frames.js';
import type { Scope } from '../../core/parse/scope.js';
import { visibleSubcommands } from '../../core/parse/visible-names.js';
import { phrase, type Phrase } from '../../messages/phrase.js';
import { quote } from '../../text/escape.js';
import { closest } from '../../text/suggest.js';

// lib/tools/docs/json-schema.ts lists the same keys from a description.

/** The argument that a key sets. */
export interface Setting {
  readonly slot: Slot;
  /** Where the key is one flag of `option.switches()`, the word that `true` stands for. */
  readonly switchKey: string | undefined;
  readonly isListed: boolean;
}

/** What a key names in one command. It can be both an argument and a subcommand. */
export interface Meaning {
  readonly frame: Frame;
  readonly setting: Setting | undefined;
  readonly entry: Subcommand | undefined;
}

/** The keys of one command's object in a config file: its own, and then those of its `Default`s. */
export class SectionNames {
  /** Whether a lazy `Default` that is not loaded could have more. */
  readonly isPartial: boolean = false;
  readonly #scope: Scope;
  readonly #settings = new Map<Frame, Map<string, Setting>>();
  #dotted: string[] | undefined;

  constructor(scope: Scope, owner: Frame) {
    this.#scope = scope;
    for (let frame: Frame | undefined = owner; frame;) {
      this.#settings.set(frame, settingsOf(frame));
      const entry: Subcommand | undefined = frame.model.subcommands?.default;
      frame = entry && peek(scope, frame, entry);
      if (entry && !frame) this.isPartial = true;
    }
  }

  meaningOf(name: string): Meaning | undefined {
    for (const [frame, settings] of this.#settings) {
      const setting = settings.get(name);
      const entry = this.#scope.subcommandOf(frame, name);
      if (setting ?? entry) return { frame, setting, entry };
    }
    return undefined;
  }

  /** Whether a name is what stands before a dot in an argument's key, so that its object may hold the rest. */
  isStem(name: string): boolean {
    this.#dotted ??= [...this.#settings.values()]
      .flatMap((settings) => [...settings.keys()])
      .filter((key) => key.includes('.'));
    return this.#dotted.some((key) => key.startsWith(`${name}.`));
  }

  /** What to do about a name that has no meaning. */
  hintFor(name: string): Phrase | undefined {
    const known: string[] = [];
    for (const [frame, settings] of this.#settings) {
      if (frame.slots.some(({ argument }) => argument.spec.configFile && argument.longNames.includes(name)))
        return phrase('keyNamesConfigFile');
      for (const [key, { isListed }] of settings) {
        if (!isListed) continue;
        if (key.endsWith(`.${name}`)) return phrase('putKeyUnder', { name: quote(key.slice(0, -name.length - 1)) });
        known.push(key);
        for (const { index } of key.matchAll(/\./g)) known.push(key.slice(0, index));
      }
      for (const entry of visibleSubcommands(frame)) {
        const child = peek(this.#scope, frame, entry);
        if (child && settingsOf(child).get(name)?.isListed) return phrase('putKeyUnder', { name: quote(entry.name) });
        known.push(entry.name);
      }
    }
    const [best] = closest(
      name,
      known.filter((key) => key !== name),
    );
    return best === undefined ? best : phrase('didYouMean', { names: quote(best) });
  }
}

/** By field name, then by long name, then by the names that are never shown. A file cannot name a file to read. */
function settingsOf(frame: Frame): Map<string, Setting> {
  const slots = frame.slots.filter(({ argument }) => isSettable(argument) && !argument.spec.configFile);
  const settings = new Map<string, Setting>();
  const add = (slot: Slot, names: readonly string[], switchKey: string | undefined, isShown: boolean): void => {
    const { hidden, commandLineOnly } = slot.argument.spec;
    const setting = { slot, switchKey, isListed: isShown && !hidden && !commandLineOnly };
    for (const name of names) if (!settings.has(name)) settings.set(name, setting);
  };

  for (const slot of slots) {
    const { field, switches } = slot.argument;
    add(slot, [field], switches?.find(({ key, longNames }) => key === field || longNames.includes(field))?.key, true);
  }
  for (const slot of slots) {
    const { longNames, switches } = slot.argument;
    if (!switches) add(slot, longNames, undefined, true);
    for (const entry of switches ?? []) add(slot, [...entry.longNames, entry.key], entry.key, true);
  }
  for (const slot of slots) {
    const { unlistedNames, switches } = slot.argument;
    for (const entry of switches ?? [{ key: undefined, unlistedNames }])
      add(slot, entry.unlistedNames, entry.key, false);
  }
  return settings;
}
