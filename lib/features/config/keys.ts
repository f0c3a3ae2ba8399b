import { booleanOf } from '../../core/declare/kinds.js';
import type { Frame, Slot } from '../../core/parse/frame.js';
import { mayHaveSecrets, peek } from '../../core/parse/known-frames.js';
import type { Reading } from '../../core/parse/reading.js';
import { entriesOf, isObject, rowsFor, wordOf } from '../../core/sources/data.js';
import { noteSecrets, supply, type Supplied } from '../../core/sources/supply.js';
import { phrase, type Phrase } from '../../messages/phrase.js';
import { escapeControls, quote } from '../../text/escape.js';
import type { AnchorKeys, Settings } from './formats.js';
import type { Setting } from './key-table.js';
import { SectionKeys } from './section-keys.js';

/** A file may be full of unknown keys. Only so many get a hint, or a warning of their own. */
const MOST_EXPLAINED = 20;
/** More than a message quotes of a key. */
const LONGEST_SHOWN = 300;

/** What a higher layer has set to `false` without giving it a value: a whole option, or some of its switches by key. */
export type TurnedOff = Map<Slot, Set<unknown>>;

/** Checks every key of an option's config file, and queues the values for the chosen path. Gives the warnings. */
export function supplyConfig(
  reading: Reading,
  option: Slot,
  name: string,
  { data, prefix, spellings }: Settings,
  turnedOff: TurnedOff,
): Phrase[] {
  const { scope } = reading;
  const { unknownKeys } = option.argument.spec.configFile ?? {};
  const file = escapeControls(name);
  const found = new Map<Slot, { key: string; rows: Supplied[] }>();
  const offs: Setting<Slot>[] = [];
  const warnings: Phrase[] = [];
  let unknownCount = 0;
  let isDiscreet: boolean | undefined;
  const refuse = (message: Phrase): void => reading.report({ code: 'config-file', message });
  const refuseValue = (key: string, reason: Phrase): void =>
    refuse(phrase('invalidKeyValue', { key: quote(key), file, reason }));

  function readSection(owner: Frame, section: object, path: string, outer: readonly SectionKeys[]): void {
    const names = new SectionKeys(scope, owner);
    const keys = new Map<Slot, { key: string; stem: string }>();
    // Both come after the flat keys. A subcommand's value beats its parent's, and a nested one yields to a flat one.
    const nested = [{ object: section, stem: '' }];
    const inner: (() => void)[] = [];

    function readKey(stem: string, name: string, value: unknown): void {
      const key = path + stem + name;
      const { frame = owner, setting, entry: named } = names.meaningOf(stem + name) ?? {};
      const entry = stem ? undefined : named;
      const isAbsent = value === null || value === undefined;
      const hasKeys = isObject(value) && !setting?.takesObject;
      if (entry && hasKeys) {
        // A lazy command that is not chosen is not loaded, so its keys are checked when it is.
        const child = peek(scope, frame, entry);
        if (child) inner.push(() => readSection(child, value, `${key}.`, [...outer, names]));
        else reading.unreadSections.push(value);
      } else if (hasKeys && names.isStem(stem + name)) {
        nested.push({ object: value, stem: `${stem}${name}.` });
      } else if (setting?.item.argument.spec.commandLineOnly) {
        const isEmptySection = isAbsent && (entry ?? names.isStem(stem + name));
        if (!isEmptySection) refuse(phrase('keyIsCommandLineOnly', { key: quote(key), file }));
      } else if (setting) {
        if (!isAbsent) readValue(setting, scope.innermost.path.includes(frame), stem, name, value);
      } else if (entry) {
        if (!isAbsent) refuseValue(key, phrase('expectedCommandSettings'));
      } else if ((stem || name !== '$schema') && !names.isPartial && unknownKeys !== 'ignore') {
        if (section === data && !stem && (data as AnchorKeys).anchorKeys?.has(name)) return;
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
        const message = phrase('repeatedKey', { key: quote(key), file, first: quote(first.key) });
        if (!stem || first.stem) refuse(message);
        else warnings.push(phrase('nestedKeyIgnored', { key: quote(key), file, first: quote(first.key) }));
      } else if (isChosen) {
        const isWords = !rows[0]?.form && setting.switchKey === undefined && !slot.last;
        const objection = isWords && spellings?.objectionTo(value, slot.argument.spec.kind);
        if (objection) refuseValue(key, objection);
        else found.set(slot, { key, rows });
      }
      keys.set(slot, first ?? { key, stem });
    }

    for (const { object, stem } of nested)
      for (const [name, value] of entriesOf(object) ?? []) readKey(stem, name, value);
    for (const read of inner) read();
  }

  /** A key such as `token=abc` has its value in it. */
  function shownOf(name: string): string {
    const head = /^\s*[^=:\s]*[=:\s]+(?=[^=:\s])/.exec(name.slice(0, LONGEST_SHOWN))?.[0];
    return head?.trim() && (isDiscreet ??= mayHaveSecrets(reading)) ? `${head}***` : name;
  }

  function reportUnknown(key: string, hint: Phrase | undefined): void {
    const message = phrase('unknownKey', { key, file });
    if (unknownKeys !== 'warn') reading.report({ code: 'unknown-config-key', message, hint });
    else if (unknownCount <= MOST_EXPLAINED)
      warnings.push(hint ? phrase('unknownKeyWithHint', { key, file, hint }) : message);
  }

  readSection(option.frame, data, prefix, []);
  for (const [slot, { key, rows }] of found) {
    const off = turnedOff.get(slot);
    if (!off?.has(undefined) && !off?.has(rows[0]?.values[0]))
      supply(reading, slot, { kind: 'config', file: name, key }, rows);
  }
  for (const { item: slot, switchKey } of offs) turnedOff.set(slot, (turnedOff.get(slot) ?? new Set()).add(switchKey));
  const count = unknownCount - MOST_EXPLAINED;
  return unknownKeys === 'warn' && count > 0 ? [...warnings, phrase('moreUnknownKeys', { count, file })] : warnings;
}

/** A switch that is false leaves the choice to another. */
function rowsOf({ item: { argument }, switchKey }: Setting<Slot>, name: string, value: unknown): Supplied[] | Phrase {
  if (switchKey === undefined) return rowsFor(argument, value);
  const isOn = booleanOf(wordOf(value) ?? '');
  if (isOn !== undefined) return isOn ? [{ values: [switchKey] }] : [];
  return name === argument.field ? rowsFor(argument, value) : phrase('expectedBoolean');
}
