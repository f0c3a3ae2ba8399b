import { isSettable } from '../../core/model/argument.js';
import type { Subcommand } from '../../core/model/subcommand.js';
import type { Frame, Slot } from '../../core/parse/frame.js';
import { peek } from '../../core/parse/known-frames.js';
import type { Scope } from '../../core/parse/scope.js';
import { visibleSubcommands } from '../../core/parse/visible-names.js';
import { dataTypeOf } from '../../core/sources/data-type.js';
import { phrase, type Phrase } from '../../messages/phrase.js';
import { quote } from '../../text/escape.js';
import { closest } from '../../text/suggest.js';
import { keyTableOf, type Setting } from './key-table.js';

/** What a key names in one command. It can be both an argument and a subcommand. */
export interface Meaning {
  readonly frame: Frame;
  readonly setting: Setting<Slot> | undefined;
  readonly entry: Subcommand | undefined;
}

/** The keys of one command's object in a config file: its own, and then those of its `Default`s. */
export class SectionKeys {
  /** Whether a lazy `Default` that is not loaded could have more. */
  readonly isPartial: boolean = false;
  readonly #scope: Scope;
  readonly #settings = new Map<Frame, Map<string, Setting<Slot>>>();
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

function settingsOf({ slots }: Frame): Map<string, Setting<Slot>> {
  return keyTableOf(
    slots.filter(({ argument }) => isSettable(argument)),
    ({ argument: { field, longNames, unlistedNames, switches, spec } }) => {
      const { collection, configFile, hidden, commandLineOnly } = spec;
      const dataType = dataTypeOf(spec.kind);
      return { field, longNames, unlistedNames, switches, collection, dataType, configFile, hidden, commandLineOnly };
    },
  );
}
