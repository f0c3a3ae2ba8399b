import { booleanOf } from '../../core/declare/kinds.js';
import type { Source } from '../../core/declare/source.js';
import type { Frame, Slot } from '../../core/parse/frame.js';
import { mayHaveSecrets, peek } from '../../core/parse/known-frames.js';
import type { Reading } from '../../core/parse/reading.js';
import { outermostOf, redeclaredSlots } from '../../core/parse/shared-options.js';
import { entriesOf, isObject, rowsFor, wordOf } from '../../core/sources/data.js';
import { noteSecrets, type Supplied } from '../../core/sources/supply.js';
import { phrase, type Phrase } from '../../messages/phrase.js';
import { escapeControls, quote } from '../../text/escape.js';
import type { ConfigFile } from './file.js';
import type { AnchorKeys } from './formats.js';
import type { Setting } from './key-table.js';
import { userFileOf } from './search.js';
import { SectionKeys } from './section-keys.js';

/** A file may be full of unknown keys. Only this many get a hint, or a warning of their own. */
const MOST_EXPLAINED = 20;
/** More than a message quotes of a key. */
const LONGEST_SHOWN = 300;

/** An object whose keys are those of the command with the `configFile()`: a file's settings, or one of its profiles. */
export interface Section {
  readonly data: object;
  /** The dotted path to the object. */
  readonly prefix: string;
  readonly profile?: string;
  /** A key that the caller reads. */
  readonly reservedKey?: string | undefined;
  /** Set where the keys are only to be checked. */
  readonly isUnused?: boolean;
}

/** One key of a file. */
export interface FileEntry {
  readonly file: ConfigFile;
  readonly profile: string | undefined;
  /** Dotted, from the top of the file's settings or of the profile. */
  readonly key: string;
  readonly value: unknown;
  /** There is none for an unknown key, or for the object of a lazy command that is not loaded. */
  readonly setting: Setting<Slot> | undefined;
}

/** What a file has for one argument. */
interface FoundValue extends Pick<ConfigFile, 'isUsers'> {
  readonly source: Source;
  readonly rows: readonly Supplied[];
}

/** What a section has for the chosen path. */
export interface FileValues {
  readonly found: ReadonlyMap<Slot, FoundValue>;
  /** The keys that are `false`, and give no value by that. */
  readonly offs: readonly Setting<Slot>[];
}

/** Checks every key of a section, adds it to `entries`, and gives the values for the chosen path. */
export function readKeys(
  reading: Reading,
  configFile: ConfigFile,
  { data, prefix, profile, reservedKey, isUnused }: Section,
  { entries, warnings }: { readonly entries: FileEntry[]; readonly warnings: Phrase[] },
): FileValues {
  const { scope } = reading;
  const { option, spellings } = configFile;
  const { unknownKeys } = option.argument.spec.configFile ?? {};
  const file = (): string => escapeControls(configFile.name);
  const found = new Map<Slot, FoundValue>();
  const offs: Setting<Slot>[] = [];
  let unknownCount = 0;
  let isDiscreet: boolean | undefined;
  const refuse = (message: Phrase): void => reading.report({ code: 'config-file', message });
  const refuseValue = (key: string, reason: Phrase): void =>
    refuse(phrase('invalidKeyValue', { key: quote(key), file: file(), reason }));

  function readSection(owner: Frame, section: object, path: string, outer: readonly SectionKeys[]): void {
    const names = new SectionKeys(scope, owner);
    const keys = new Map<Slot, { key: string; stem: string }>();
    // Nested keys and subcommands are read after the flat keys. A subcommand's value beats its parent's, and a nested one yields to a flat one.
    const nested = [{ object: section, stem: '' }];
    const inner: (() => void)[] = [];

    function readKey(stem: string, name: string, value: unknown): void {
      const key = path + stem + name;
      const { frame = owner, setting, entry: named } = names.meaningOf(stem + name) ?? {};
      const entry = stem ? undefined : named;
      const isAbsent = value === null || value === undefined;
      const hasKeys = isObject(value) && !setting?.takesObject;
      const isOutermost = section === data && !stem;
      if (isOutermost && name === reservedKey) return;
      // A lazy command that is not chosen is not loaded, so its keys are checked when it is.
      const child = entry && hasKeys && peek(scope, frame, entry);
      if (child) return void inner.push(() => readSection(child, value, `${key}.`, [...outer, names]));
      if (hasKeys && !entry && names.isStem(stem + name))
        return void nested.push({ object: value, stem: `${stem}${name}.` });
      const isForOthers = (!stem && name === '$schema') || (isOutermost && (data as AnchorKeys).anchorKeys?.has(name));
      if (isForOthers && !setting && !entry) return;
      const isUnloaded = entry && hasKeys;
      entries.push({
        file: configFile,
        profile,
        key: key.slice(prefix.length),
        value,
        setting: isUnloaded ? undefined : setting,
      });
      if (isUnloaded) return void reading.unreadSections.push(value);

      const { innermost } = scope;
      const isOnPath = innermost.path.includes(frame);
      const ban = setting && banOn(setting.item, isOnPath ? innermost : frame, key);
      if (ban) {
        const isEmptySection = isAbsent && (entry ?? names.isStem(stem + name));
        if (!isEmptySection) reading.report({ code: 'config-file', ...ban });
      } else if (setting) {
        if (!isAbsent) readValue(setting, !isUnused && isOnPath, stem, name, value);
      } else if (entry) {
        if (!isAbsent) refuseValue(key, phrase('expectedCommandSettings'));
      } else if (!names.isPartial && unknownKeys !== 'ignore') {
        const isStem = names.isStem(stem + name);
        if (isStem && isAbsent) return;
        if (isStem && unknownKeys !== 'warn') return refuseValue(key, phrase('expectedObject'));
        const hint = ++unknownCount <= MOST_EXPLAINED ? hintFor(stem, name) : undefined;
        reportUnknown(quote(path + stem + shownOf(name)), hint);
      }
    }

    /** In TOML, a key that is added at the end of a file lands in the last table. */
    function hintFor(stem: string, name: string): Phrase | undefined {
      const isOuter = (stem ? [...outer, names] : outer).some((each) => each.meaningOf(name)?.setting?.isListed);
      return isOuter ? phrase('moveKeyOut', { name: quote((path + stem).slice(0, -1)) }) : names.hintFor(stem + name);
    }

    function readValue(setting: Setting<Slot>, isChosen: boolean, stem: string, name: string, value: unknown): void {
      const { item: slot } = setting;
      const key = path + stem + name;
      const rows = rowsOf(setting, stem + name, value);
      const first = keys.get(slot);
      if (Array.isArray(rows)) noteSecrets(reading, slot, rows);
      if (!Array.isArray(rows)) refuseValue(key, rows);
      else if (!rows.length) return void (isChosen && offs.push(setting));
      else if (first) {
        const message = phrase('repeatedKey', { key: quote(key), file: file(), first: quote(first.key) });
        if (!stem || first.stem) refuse(message);
        else warnings.push(phrase('nestedKeyIgnored', { key: quote(key), file: file(), first: quote(first.key) }));
      } else if (isChosen) {
        const isWords = !rows[0]?.form && setting.switchKey === undefined && !slot.last;
        const objection = isWords && spellings?.objectionTo(value, slot.argument.spec.kind);
        if (objection) refuseValue(key, objection);
        else
          found.set(slot, {
            source: { kind: 'config', file: configFile.name, key, ...(profile !== undefined && { profile }) },
            rows,
            isUsers: configFile.isUsers,
          });
      }
      keys.set(slot, first ?? { key, stem });
    }

    for (const { object, stem } of nested)
      for (const [name, value] of entriesOf(object) ?? []) readKey(stem, name, value);
    for (const read of inner) read();
  }

  /** Why this section may not set an argument of the path that ends at `end`, if it may not. */
  function banOn(slot: Slot, end: Frame, key: string): { message: Phrase; hint?: Phrase } | undefined {
    const { commandLineOnly, setsProfile, env: variable } = slot.argument.spec;
    if (commandLineOnly) return { message: phrase('keyIsCommandLineOnly', { key: quote(key), file: file() }) };
    if (setsProfile && profile !== undefined)
      return { message: phrase('keyChoosesProfile', { key: quote(key), file: file() }) };
    if (!hasTrait(slot, 'userOnly', end) || configFile.isUsers()) return undefined;
    const userFile = userFileOf(option.argument.spec.configFile ?? {}, reading.surroundings);
    return {
      message: phrase('keyIsUserOnly', { key: quote(key), file: file() }),
      hint: phrase('whereUserOnlyBelongs', { userFile: userFile && escapeControls(userFile), variable }),
    };
  }

  /** A key such as `token=abc` has its value in it. */
  function shownOf(name: string): string {
    const head = /^\s*[^=:\s]*[=:\s]+(?=[^=:\s])/.exec(name.slice(0, LONGEST_SHOWN))?.[0];
    return head?.trim() && (isDiscreet ??= mayHaveSecrets(reading)) ? `${head}***` : name;
  }

  function reportUnknown(key: string, hint: Phrase | undefined): void {
    const message = phrase('unknownKey', { key, file: file() });
    if (unknownKeys !== 'warn') reading.report({ code: 'unknown-config-key', message, hint });
    else if (unknownCount <= MOST_EXPLAINED)
      warnings.push(hint ? phrase('unknownKeyWithHint', { key, file: file(), hint }) : message);
  }

  readSection(option.frame, data, prefix, []);
  const count = unknownCount - MOST_EXPLAINED;
  if (unknownKeys === 'warn' && count > 0) warnings.push(phrase('moreUnknownKeys', { count, file: file() }));
  return { found, offs };
}

/** Whether an argument has a trait, in its own declaration or in that of another command of the path which shares it. */
export function hasTrait(slot: Slot, trait: 'userOnly' | 'secret', end: Frame): boolean {
  if (slot.argument.spec[trait] || !end.redeclares) return slot.argument.spec[trait];
  return redeclaredSlots(end).some((other) => other.argument.spec[trait] && outermostOf(other) === outermostOf(slot));
}

/** A switch that is false leaves the choice to another. */
function rowsOf({ item: { argument }, switchKey }: Setting<Slot>, name: string, value: unknown): Supplied[] | Phrase {
  if (switchKey === undefined) return rowsFor(argument, value);
  const isOn = booleanOf(wordOf(value) ?? '');
  if (isOn !== undefined) return isOn ? [{ values: [switchKey] }] : [];
  return name === argument.field ? rowsFor(argument, value) : phrase('expectedBoolean');
}
