import { CliError } from '../../core/declare/cli-error.js';
import type { Command } from '../../core/declare/command.js';
import { Result } from '../../core/declare/result.js';
import type { Source } from '../../core/declare/source.js';
import type { Slot } from '../../core/parse/frame.js';
import { writeValues } from '../../core/parse/values.js';
import { entriesOf, isObject, wordOf } from '../../core/sources/data.js';
import { JsonNumber, jsonTextOf, Scalar } from '../../core/sources/json-values.js';
import { PROFILES } from '../../features/config/key-table.js';
import type { ConfigReader } from '../../features/config/reader.js';
import { say } from '../../messages/say.js';
import { warn } from '../../print/errors/report.js';
import { MASK } from '../../print/secrets/mask.js';
import { isNarrow, widthFor } from '../../print/style/measure.js';
import { escapeControls, quote, shellWord } from '../../text/escape.js';
import { closest } from '../../text/suggest.js';
import type { Key } from './keys.js';
import { StoredSettings, slotIn } from './settings.js';
import { dataOfSlot, wordsOfData } from './values.js';

/** What `config path` does. */
export async function path(command: Command): Promise<Result> {
  return Result.data({ path: (await StoredSettings.of(command)).path }, (data) => data.path);
}

/** What `config get` does. */
export async function get(command: Command, typed: string, reveals: boolean): Promise<Result> {
  const settings = await StoredSettings.of(command);
  const { keys, messages, run } = settings;
  await keys.commands();
  const [profile, name] = keys.splitProfile(typed);
  const key = await knownKey(settings, name);
  if (keys.isSecret(key) && !reveals)
    throw new CliError(messages.keyIsSecret({ key: quote(typed) }), { hint: messages.keyIsSecretHint });
  const reader = await settings.read(key.frame, profile);
  await reportProblems(settings, [reader]);
  const slot = slotIn(reader.parser, key.frame, key.item) as Slot;
  writeValues(reader.parser, slot.frame, (one) => one === slot, false, {});
  const data = dataInEffect(key, slot, reader);
  const words = data === undefined ? [] : wordsOfData(key, data, run.parser.scope.syntax.assignKeyValueChar);
  if (!slot.last && !words.length)
    throw new CliError(messages.keyHasNoValue({ key: quote(typed) }), { errorCode: 'no-value' });

  return Result.data({ key: typed, value: jsonOf(data), source: slot.last?.source ?? { kind: 'default' } }, () => {
    const text = words.map((word) => `${word}\n`).join('');
    // A script gets the exact value. Only a terminal could act on a control character.
    run.stdout.write(run.stdout.isTTY ? text.replace(/[^\n\t]+/g, escapeControls) : text);
    return '';
  });
}

interface Row {
  readonly key: string;
  readonly value: unknown;
  readonly source: Source;
  /** False for an unknown or refused key, another profile's, and a plain secret under a profile. */
  readonly inEffect: boolean;
}

/** What `config list` does. */
export async function list(command: Command): Promise<Result> {
  const settings = await StoredSettings.of(command);
  const { keys, messages, run } = settings;
  const frames = await keys.commands();
  const top = await settings.read();
  const readers = new Map<string, ConfigReader>([['', top]]);
  const rows = new Map<string, Row & { text: string }>();

  function add(id: string, name: string, key: Key | undefined, data: unknown, source: Source, inEffect: boolean): void {
    // An object in the wrong place may hold anything.
    const isShown = key && !keys.isSecret(key) && (key.takesObject || ![data].flat().some(isObject));
    const words = isShown ? wordsOfData(key, data, run.parser.scope.syntax.assignKeyValueChar).map(shellWord) : [MASK];
    if (!rows.has(id))
      rows.set(id, { key: name, value: isShown ? jsonOf(data) : MASK, source, inEffect, text: words.join(' ') });
  }
  async function addInEffect(key: Key): Promise<boolean> {
    const place = keys.namesTo(key.frame).join(' ');
    const reader = readers.get(place) ?? (await settings.read(key.frame));
    readers.set(place, reader);
    const slot = slotIn(reader.parser, key.frame, key.item) as Slot;
    const source = slot.last?.source;
    const isSet = source?.kind === 'env' || source?.kind === 'config';
    if (isSet) add(key.id, key.steps.join('.'), key, dataInEffect(key, slot, reader), source, true);
    return isSet;
  }

  for (const frame of frames) {
    for (const slot of frame.slots) {
      const { env } = slot.argument.spec;
      const key = env && run.host.env[env] && slot.frame === frame && (await keys.keyOf(frame, slot));
      if (key) await addInEffect(key);
    }
  }
  for (const { file, profile, key: name, value, setting } of top.entries) {
    const key = setting && (await keys.find(name));
    const isChosen = profile === undefined || profile === top.profile?.name;
    if (value === null || value === undefined || (key && isChosen && (await addInEffect(key)))) continue;
    const whole = profile === undefined ? name : `${PROFILES}.${profile}.${name}`;
    const source = {
      kind: 'config',
      file: file.name,
      key: file.prefix + whole,
      ...(profile !== undefined && { profile }),
    } as const;
    add(
      whole,
      key ? whole : shownKey(whole),
      key,
      value,
      key ? source : { ...source, key: shownKey(source.key) },
      false,
    );
  }
  await reportProblems(settings, [...readers.values()]);

  const sorted = [...rows.values()].sort(
    (one, other) => +other.inEffect - +one.inEffect || (one.key < other.key ? -1 : 1),
  );
  const cells = sorted.map(({ key, text, source, inEffect }) => {
    const where = sourceText(settings, source);
    return [key, text, inEffect ? where : messages.notInEffect({ source: where })].map(escapeControls);
  });
  const widthOf = await widthFor(isNarrow(cells.join()));
  // One long value must not push all sources out of sight.
  const widths = [0, 1].map((at) =>
    Math.max(0, ...cells.map((row) => widthOf(row[at] ?? '')).filter((width) => width <= 40)),
  );
  const padded = (cell: string, at: number): string =>
    cell + ' '.repeat(Math.max(0, (widths[at] ?? 0) - widthOf(cell)));
  return Result.data(
    sorted.map(({ text, ...row }) => row),
    () => cells.map((row) => row.map(padded).join('  ')).join('\n'),
  );
}

export function sourceText({ messages }: StoredSettings, source: Source): string {
  if (source.kind !== 'config') return source.kind === 'env' ? `$${source.name}` : source.kind;
  const { file, profile } = source;
  return profile === undefined ? file : messages.fileWithProfile({ file, profile });
}

/** The key that a dotted name spells. Any other name gets the usual error. */
export async function knownKey(settings: StoredSettings, name: string): Promise<Key> {
  const { keys, messages, run } = settings;
  const key = await keys.find(name);
  if (key) return key;
  const names = (await keys.listedIn(await keys.commands())).map(({ steps }) => steps.join('.'));
  const [best] = [...names.filter((one) => one.endsWith(`.${name}`)), ...closest(name, names)];
  throw new CliError(messages.unknownSetting({ key: quote(shownKey(name)) }), {
    hint: best && messages.didYouMean({ names: quote(best) }),
    errorCode: 'unknown-config-key',
    exitCode: run.errorExitCode,
  });
}

/** A wrong value in a file is only a warning. A profile that the user names must exist. */
export async function reportProblems(
  settings: StoredSettings,
  readers: readonly ConfigReader[],
  isStrict = true,
): Promise<void> {
  const texts = new Set<string>();
  for (const { parser, warnings } of readers) {
    const wrong = parser.problems.filter((one) => 'occurrence' in one && one.occurrence.source?.kind === 'call');
    if (isStrict) settings.refuse(parser, wrong);
    for (const { message, hints } of settings.word(parser)) texts.add([message, ...hints].join('. '));
    for (const warning of warnings) texts.add(say(settings.messages, warning));
  }
  if (texts.size) await warn(settings.run, () => [...texts]);
}

/** An unknown key such as `token=abc` has its value in it. */
function shownKey(name: string): string {
  return name.replace(/([=:\s]).+/s, `$1${MASK}`);
}

function dataInEffect(key: Key, slot: Slot, { parser }: ConfigReader): unknown {
  const data = dataOfSlot(key, slot, parser);
  const isOneFlag = key.switchKey !== undefined && key.steps.at(-1) !== slot.argument.field;
  return isOneFlag ? data === key.switchKey : data;
}

/** A number that JSON's readers would round stays text. */
function jsonOf(data: unknown): unknown {
  if (data instanceof JsonNumber || data instanceof Scalar) {
    const text = wordOf(data) as string;
    return String(+text) === text || /^(true|false)$/.test(text) ? JSON.parse(jsonTextOf(data) as string) : text;
  }
  const entries = entriesOf(data)?.map(([key, item]) => [key, jsonOf(item)]);
  return entries ? Object.fromEntries(entries) : Array.isArray(data) ? data.map(jsonOf) : data;
}
