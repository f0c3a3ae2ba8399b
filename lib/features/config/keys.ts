import { booleanOf } from '../../core/declare/kinds.js';
import { phrase, type Phrase } from '../../messages/phrase.js';
import type { Frame, Slot } from '../../core/parse/frame.js';
import { peek } from '../../core/parse/known-frames.js';
import type { Reading } from '../../core/parse/reading.js';
import { escapeControls, quote } from '../../text/escape.js';
import { hasSecrets, type Settings } from './formats.js';
import { SectionNames, type Setting } from './names.js';
import { entriesOf, isObject, rowsFor, wordOf } from '../../core/sources/data.js';
import { supply, type Supplied } from '../../core/sources/supply.js';

/** A file may be full of unknown keys. Only so many get a hint, or a warning of their own. */
const MOST_EXPLAINED = 20;
/** More than a message quotes of a key. */
const LONGEST_SHOWN = 300;

/** Checks every key of an option's config file, and queues the values for the chosen path. Gives the warnings. */
export function supplyConfig(reading: Reading, option: Slot, name: string, { data, prefix }: Settings): Phrase[] {
  const { scope } = reading;
  const { unknownKeys } = option.argument.spec.configFile ?? {};
  const file = escapeControls(name);
  const found = new Map<Slot, { key: string; rows: Supplied[] }>();
  const warnings: Phrase[] = [];
  let unknownCount = 0;
  let isDiscreet: boolean | undefined;
  const refuse = (message: Phrase): void => reading.report({ code: 'config-file', message });
  const refuseValue = (key: string, reason: Phrase): void =>
    refuse(phrase('invalidKeyValue', { key: quote(key), file, reason }));

  function readSection(owner: Frame, section: object, path: string): void {
    const names = new SectionNames(scope, owner);
    const keys = new Map<Slot, string>();
    const inner: (() => void)[] = [];

    for (const [name, value] of entriesOf(section) ?? []) {
      const key = path + name;
      const { frame = owner, setting, entry } = names.meaningOf(name) ?? {};
      const isAbsent = value === null || value === undefined;
      if (entry && isObject(value) && !takesObject(setting)) {
        // A lazy command that is not chosen is not loaded, so its keys are checked when it is.
        const child = peek(scope, frame, entry);
        if (child) inner.push(() => readSection(child, value, `${key}.`));
      } else if (setting) {
        const rows = isAbsent ? [] : rowsOf(setting, name, value);
        const first = keys.get(setting.slot);
        if (!Array.isArray(rows)) refuseValue(key, rows);
        else if (!rows.length) continue;
        else if (first !== undefined) refuse(phrase('repeatedKey', { key: quote(key), file, first: quote(first) }));
        else if (scope.innermost.path.includes(frame)) found.set(setting.slot, { key, rows });
        keys.set(setting.slot, key);
      } else if (entry) {
        if (!isAbsent) refuseValue(key, phrase('expectedCommandSettings'));
      } else if (name !== '$schema' && !names.isPartial && unknownKeys !== 'ignore') {
        reportUnknown(quote(path + shownOf(name)), ++unknownCount <= MOST_EXPLAINED ? names.hintFor(name) : undefined);
      }
    }
    // Last, so that a value in a subcommand's object beats one in its parent's.
    for (const read of inner) read();
  }

  /** A key such as `token=abc` has its value in it. */
  function shownOf(name: string): string {
    const head = /^\s*[^=:\s]*[=:\s]+(?=[^=:\s])/.exec(name.slice(0, LONGEST_SHOWN))?.[0];
    return head?.trim() && (isDiscreet ??= hasSecrets(reading)) ? `${head}***` : name;
  }

  function reportUnknown(key: string, hint: Phrase | undefined): void {
    const message = phrase('unknownKey', { key, file });
    if (unknownKeys !== 'warn') reading.report({ code: 'unknown-config-key', message, hint });
    else if (unknownCount <= MOST_EXPLAINED)
      warnings.push(hint ? phrase('unknownKeyWithHint', { key, file, hint }) : message);
  }

  readSection(option.frame, data, prefix);
  for (const [slot, { key, rows }] of found) supply(reading, slot, { kind: 'config', file: name, key }, rows);
  const count = unknownCount - MOST_EXPLAINED;
  return unknownKeys === 'warn' && count > 0 ? [...warnings, phrase('moreUnknownKeys', { count, file })] : warnings;
}

function takesObject(setting: Setting | undefined): boolean {
  const spec = setting?.slot.argument.spec;
  return spec?.collection === 'map' || !!spec?.kind.takesJson;
}

/** A switch that is false leaves the choice to another. */
function rowsOf({ slot: { argument }, switchKey }: Setting, name: string, value: unknown): Supplied[] | Phrase {
  if (switchKey === undefined) return rowsFor(argument, value);
  const isOn = booleanOf(wordOf(value) ?? '');
  if (isOn !== undefined) return isOn ? [{ values: [switchKey] }] : [];
  return name === argument.field ? rowsFor(argument, value) : phrase('expectedBoolean');
}
