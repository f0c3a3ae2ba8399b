import { english } from '../messages/english.js';
import { say } from '../messages/say.js';
import { isSettable } from '../model/argument.js';
import { comparable } from '../model/syntax.js';
import type { Frame, Slot } from '../parse/frame.js';
import { peek } from '../parse/known-frames.js';
import type { Reading } from '../parse/reading.js';
import { visibleSubcommands } from '../parse/visible-names.js';
import { escapeControls, quote } from '../text/escape.js';
import { closest, didYouMean } from '../text/suggest.js';
import { entriesOf, rowsFor } from './config-values.js';
import { supply, type Supplied } from './supply.js';

/** Suggestions are not searched for without end in a file full of unknown keys. */
const MOST_SUGGESTIONS = 20;

/** Checks every key of a config file, and queues the values that are for the chosen path. */
export function supplyConfig(reading: Reading, owner: Frame, file: string, entries: [string, unknown][]): void {
  const { scope, problems } = reading;
  const found = new Map<Slot, { key: string; rows: Supplied[] }>();
  const refuse = (message: string): void => reading.report({ code: 'config-file', message });
  const where = (key: string): string => `${quote(key)} in ${escapeControls(file)}`;

  function readSection(frame: Frame, section: [string, unknown][], prefix: string): void {
    const isChosen = scope.innermost.path.includes(frame);
    const slots = settableSlots(frame);
    const keys = new Map<Slot, string>();
    const inner: (() => void)[] = [];

    for (const [name, value] of section) {
      const key = prefix + name;
      const slot = slots.get(name);
      const entry = frame.vocabulary.subcommands.get(comparable(name, scope.syntax));
      const nested = entriesOf(value);
      if (entry && nested && slot?.argument.spec.collection !== 'map') {
        // A lazy command that is not chosen is not loaded, so its keys are checked when it is.
        const child = peek(scope, frame, entry);
        if (child) inner.push(() => readSection(child, nested, `${key}.`));
      } else if (slot) {
        const rows = value === null || value === undefined ? [] : rowsFor(slot.argument, value);
        if (keys.has(slot)) refuse(`${where(key)} repeats ${quote(keys.get(slot) ?? '')}`);
        else if (!Array.isArray(rows)) refuse(`Invalid value for ${where(key)}: ${say(english, rows)}`);
        else if (isChosen && rows.length) found.set(slot, { key, rows });
        keys.set(slot, key);
      } else if (entry) {
        if (value !== null)
          refuse(`Invalid value for ${where(key)}: expected an object with that subcommand's settings`);
      } else {
        const hint = problems.length < MOST_SUGGESTIONS ? hintFor(name, frame, slots) : undefined;
        reading.report({ code: 'unknown-config-key', message: `Unknown key ${where(key)}`, hint });
      }
    }
    // Last, so that a subcommand's value for a shared option beats its parent's.
    for (const read of inner) read();
  }

  function hintFor(name: string, frame: Frame, slots: ReadonlyMap<string, Slot>): string | undefined {
    const entries = visibleSubcommands(frame);
    const home = entries.find((entry) => {
      const child = peek(scope, frame, entry);
      return child && settableSlots(child).get(name)?.argument.spec.hidden === false;
    });
    if (home) return `Put it in an object under ${quote(home.name)}.`;
    const visible = [...slots].filter(([, slot]) => !slot.argument.spec.hidden);
    const best = closest(name, [...visible.map(([key]) => key), ...entries.map((entry) => entry.name)]);
    return didYouMean(best.slice(0, 1));
  }

  readSection(owner, entries, '');
  for (const [slot, { key, rows }] of found) supply(reading, slot, { kind: 'config', file, key }, rows);
}

/** The arguments that a command's object can set, by field name and by long name. A file cannot name a file to read. */
function settableSlots(frame: Frame): Map<string, Slot> {
  const settable = frame.slots.filter(({ argument }) => isSettable(argument) && !argument.spec.configFile);
  const slots = new Map<string, Slot>(settable.map((slot) => [slot.argument.field, slot]));
  for (const slot of settable) {
    for (const name of slot.argument.longNames) if (!slots.has(name)) slots.set(name, slot);
  }
  return slots;
}
