import { isDeepStrictEqual } from 'node:util';
import { CliError } from '../../core/declare/cli-error.js';
import type { Command, CommandClass } from '../../core/declare/command.js';
import type { Source } from '../../core/declare/source.js';
import { includesClass } from '../../core/model/hierarchy.js';
import type { Frame, Slot } from '../../core/parse/frame.js';
import type { Parser } from '../../core/parse/parser.js';
import { entriesOf, isObject, valueAt } from '../../core/sources/data.js';
import { supply } from '../../core/sources/supply.js';
import { PROFILES } from '../../features/config/key-table.js';
import { readKeys, type FileEntry, type FileValues } from '../../features/config/keys.js';
import { explainingFailure } from '../../host/files/change-failure.js';
import { changeFile } from '../../host/files/change-file.js';
import { FileRefusal } from '../../host/files/refusal.js';
import { phrase } from '../../messages/phrase.js';
import { say } from '../../messages/say.js';
import { isAboutProfile } from '../../print/errors/diagnose.js';
import { quote } from '../../text/escape.js';
import type { Key } from './keys.js';
import { StoredSettings, slotIn } from './settings.js';
import { nested, UserFile } from './user-file.js';
import { dataOfValue } from './values.js';

/** What `saveConfig()` does. */
export async function saveValues(command: Command, type: CommandClass, values: object): Promise<string> {
  const settings = await StoredSettings.of(command);
  const { keys, run } = settings;
  const isMeant = ({ model }: Frame): boolean => includesClass(model.type, type);
  const loaded = await keys.commands(
    (_, entry) => !entry.load || run.parser.scope.innermost.path.some((one) => one.entry === entry),
  );
  const frame = loaded.find(isMeant) ?? (await keys.commands()).find(isMeant);
  if (!frame) throw new TypeError('saveConfig() needs the command that has the configFile(), or one below it');

  const changes: [Key, unknown][] = [];
  for (const [field, value] of Object.entries(values)) {
    const slot = frame.slots.find(({ argument }) => argument.field === field);
    const key = slot && (await keys.keyOf(frame, slot));
    if (!key) throw new TypeError(`saveConfig(): no key of a config file sets "${field}"`);
    changes.push([key, value === undefined ? value : await exactData(settings, key, value)]);
  }
  const named = changes.find(([key]) => key.item.argument.spec.setsProfile)?.[1];
  const profile = typeof named === 'string' ? named : await chosenProfile(settings);
  // Only a stored value makes a profile. Under a mistyped one, a logout would seem to work, and leave the token.
  const inProfile = changes.filter(([key]) => !key.item.argument.spec.setsProfile);
  if (profile !== undefined && inProfile.length && changes.every(([, data]) => data === undefined))
    await requireProfile(settings);
  const isPrivate = changes.some(([key, data]) => data !== undefined && keys.isSecret(key));
  return changeUserFile(settings, isPrivate, async (file) => {
    for (const [key, data] of changes) await putKey(settings, file, profile, key, data);
  });
}

/** The profile that is written to. */
export async function chosenProfile(settings: StoredSettings): Promise<string | undefined> {
  if (!settings.keys.hasProfiles) return undefined;
  const { name, file } = (await settings.read()).profile ?? {};
  if (name === undefined || !file || file.isUsers()) return name;
  const { profileOfProject, profileOfProjectHint } = settings.messages;
  throw new CliError(profileOfProject({ profile: quote(name), file: quote(file.name) }), {
    hint: profileOfProjectHint,
  });
}

/** Throws unless a file has this profile, or else the chosen one. */
export async function requireProfile(settings: StoredSettings, name?: string): Promise<void> {
  const { parser } = await settings.read(settings.keys.owner, name);
  settings.refuse(parser, parser.problems.filter(isAboutProfile));
}

/** The data from which the reader will get this very value. */
export async function exactData(settings: StoredSettings, key: Key, given: unknown): Promise<unknown> {
  const { kind, setsStyling } = key.item.argument.spec;
  const value = kind.resolve ? kind.resolve(given, settings.run.host) : given;
  const data = dataOfValue(key, value);
  // A wrong value gets the error that a typed one would.
  if (data !== undefined) await valueOf(settings, key, data);
  const back =
    data !== undefined && (await valueOf(settings, key, data, { kind: 'config', file: settings.path, key: '' }));
  if (back && (!back.last || setsStyling || isDeepStrictEqual(back.value, value))) return data;
  throw new CliError(settings.messages.valueNotStorable({ key: quote(key.steps.join('.')) }));
}

/** Takes data through the reader and the argument's checks, and throws what they refuse. */
export async function valueOf(
  settings: StoredSettings,
  key: Key,
  data: unknown,
  source: Source = { kind: 'call' },
): Promise<Slot> {
  const parser = settings.parserFor(key.frame);
  const slot = slotIn(parser, key.frame, key.item) as Slot;
  const { found, offs } = readSection(settings, parser, nested(key.steps, data) as object, []);
  supply(parser, slot, source, found.get(slot)?.rows ?? []);
  await parser.binder.drainAll();
  settings.refuse(parser);
  if (slot.last || offs.length) return slot;
  throw new CliError(settings.messages.valueNotStorable({ key: quote(key.steps.join('.')) }));
}

/** Changes the user's file, and gives its path. `edit` is called again if another writer comes in between. */
export async function changeUserFile(
  settings: StoredSettings,
  isPrivate: boolean,
  edit: (file: UserFile) => Promise<void>,
): Promise<string> {
  const { path, messages, keys } = settings;
  const change = async (content: Buffer | undefined): Promise<Buffer | undefined> => {
    try {
      const file = await UserFile.open(path, keys.option.argument.spec.configFile ?? {}, content);
      await edit(file);
      return file.content;
    } catch (error) {
      if (!(error instanceof FileRefusal)) throw error;
      const message = messages.cannotChangeFile({ file: quote(path), reason: say(messages, error.reason) });
      throw new CliError(message, { hint: error.hint && say(messages, error.hint), errorCode: 'config-file' });
    }
  };
  await explainingFailure(path, messages, () => changeFile(path, change, { newFileMode: 0o600, isPrivate }));
  return path;
}

/** Stores a key's data in place of all its spellings in the file. `undefined` removes them. */
export async function putKey(
  settings: StoredSettings,
  file: UserFile,
  profile: string | undefined,
  key: Key,
  data: unknown,
): Promise<void> {
  const section = key.item.argument.spec.setsProfile ? undefined : profile;
  const paths: string[][] = [];
  let own: string[] | undefined;
  for (const entry of entriesIn(settings, file, section)) {
    const other = entry.setting && (await settings.keys.find(entry.key));
    if (other?.id !== key.id) continue;
    // To turn one flag of `option.switches()` off says nothing of the others.
    const isSameFlag = other.switchKey === key.switchKey;
    if (isSameFlag || key.switchKey === undefined || data) paths.push(...entry.paths);
    if (isSameFlag && data !== undefined) own ??= entry.paths[0];
  }
  for (const path of new Set(paths)) if (path !== own) await file.put(path, undefined);
  if (data === undefined) return;

  const path = own ?? [...stepsTo(section), ...key.steps];
  const isTaken = (_: string, at: number): boolean => {
    const value = valueAt(file.data, path.slice(0, at + 1)) ?? undefined;
    return value !== undefined && (at === path.length - 1 || !isObject(value));
  };
  const taken = own ? -1 : path.findIndex(isTaken);
  if (taken >= 0)
    throw new FileRefusal(
      phrase('keyInTheWay', { key: quote(path.slice(0, taken + 1).join('.')) }),
      phrase('editByHand'),
    );
  await file.put(path, data);
}

/** The keys that the reader sees in a profile of the file, or among its plain values, with the exact paths to each. */
export function entriesIn(
  settings: StoredSettings,
  file: UserFile,
  profile: string | undefined,
): (FileEntry & { paths: string[][] })[] {
  const outer = stepsTo(profile);
  const data = valueAt(file.data, outer);
  const entries: FileEntry[] = [];
  if (isObject(data)) readSection(settings, settings.parserFor(settings.keys.owner), data, entries);
  return [...new Map(entries.map((entry) => [entry.key, entry])).values()].map((entry) => ({
    ...entry,
    paths: pathsIn(data, entry.key).map((path) => [...outer, ...path]),
  }));
}

function stepsTo(profile: string | undefined): string[] {
  return profile === undefined ? [] : [PROFILES, profile];
}

/** The paths of keys that spell a dotted name, since a key may have dots itself. */
function pathsIn(data: unknown, name: string): string[][] {
  return (entriesOf(data) ?? []).flatMap(([key, value]) => {
    if (key === name) return [[key]];
    return name.startsWith(`${key}.`) ? pathsIn(value, name.slice(key.length + 1)).map((path) => [key, ...path]) : [];
  });
}

/** Reads an object as one of the user's file. */
function readSection({ keys, path }: StoredSettings, parser: Parser, data: object, entries: FileEntry[]): FileValues {
  const option = slotIn(parser, keys.owner, keys.option) as Slot;
  const file = { data, prefix: '', name: path, path, option, isUsers: () => true };
  return readKeys(
    parser,
    file,
    { ...file, reservedKey: keys.hasProfiles ? PROFILES : undefined },
    { entries, warnings: [] },
  );
}
