import { defaultOf } from '../../core/model/defaults.js';
import { throwMistake, type Report } from '../../core/model/mistakes.js';
import type { Slot } from '../../core/parse/frame.js';
import type { Scope } from '../../core/parse/scope.js';
import { outermostOf } from '../../core/parse/shared-options.js';
import { entriesOf, isObject, valueAt } from '../../core/sources/data.js';
import { readInitial } from '../../core/sources/initial.js';
import { phrase } from '../../messages/phrase.js';
import { escapeControls, quote } from '../../text/escape.js';
import type { ConfigFile } from './file.js';
import { PROFILES } from './key-table.js';
import { hasTrait, readKeys, type Section } from './keys.js';
import type { ConfigReader } from './reader.js';
import { SectionKeys } from './section-keys.js';

const MOST_LISTED = 10;

/** Reports an author's mistake in how a path's `profile()` options are declared. */
export function checkProfiles(scope: Scope, report: Report): void {
  const choosers = scope.slotsWith('setsProfile').filter(({ outer }) => !outer);
  for (const [at, { argument, frame }] of choosers.entries()) {
    const keys = new SectionKeys(scope, frame);
    const say = (mistake: string): void => report(argument.owner, argument.field, `profile() ${mistake}`);
    if (at) say('can stand only once on a path');
    else if (!frame.model.has('configFile')) say('needs a configFile() in the same command');
    else if (keys.meaningOf(PROFILES) ?? keys.isStem(PROFILES))
      say(`reserves the key "${PROFILES}", which an argument or a subcommand has too`);
  }
}

/** Chooses the profile, and supplies its values from each file, and then each file's plain values. */
export async function supplyWithProfiles(reader: ConfigReader, chooser: Slot, hasUnreadFile: boolean): Promise<void> {
  const { parser, files } = reader;
  checkProfiles(parser.scope, throwMistake);
  // The file of a command above or below the option's own has no profiles.
  const hasProfiles = ({ option }: ConfigFile): boolean => option.frame === chooser.frame;
  const plain = files.map((file) =>
    readKeys(parser, file, { ...file, reservedKey: hasProfiles(file) ? PROFILES : undefined }, reader),
  );

  for (const { found } of plain)
    await reader.supply({ found: new Map([...found].filter(([slot]) => outermostOf(slot) === chooser)), offs: [] });
  readInitial(parser, reader.initial, (slot) => slot === chooser);
  await parser.binder.drainAll();
  const { last } = chooser;
  const name: unknown = last ? last.form !== 'negated' && chooser.value : defaultOf(chooser.argument.spec, true);
  if (typeof name === 'string') {
    const source = last?.source;
    reader.profile = {
      name,
      file: source?.kind === 'config' ? files.find((file) => file.name === source.file) : undefined,
    };
  }

  const names = new Set<string>();
  for (const file of files.filter(hasProfiles)) {
    for (const section of profilesIn(file, reader)) {
      names.add(section.profile as string);
      const values = readKeys(parser, file, { ...section, isUnused: section.profile !== name }, reader);
      await reader.supply(values);
    }
  }
  for (const slot of parser.scope.slotsWith('setsProfile')) slot.offered = [...names];
  // A command that lifts its parents' requirements, such as `login`, may be the one that makes the profile.
  const mustExist = last && !hasUnreadFile && parser.scope.innermost.wanted.includes(chooser.frame);
  if (mustExist && typeof name === 'string' && !names.has(name)) {
    const listed = names.size && names.size <= MOST_LISTED ? [...names].map((one) => quote(one)).join(', ') : undefined;
    parser.report({
      code: 'invalid-value',
      occurrence: last,
      at: 0,
      reason: phrase('noSuchProfile', { names: listed }),
    });
  }

  for (const { found, offs } of plain) {
    // A plain token belongs to the plain host, and must not be sent to the host of a profile.
    const usable = [...found].filter(([slot]) => !(reader.profile && hasTrait(slot, 'secret', parser.scope.innermost)));
    // A command under `call()` may yet declare the option secret.
    if (reader.profile) for (const [, { rows }] of usable) for (const row of rows) row.isOutsideProfile = true;
    await reader.supply({ found: new Map(usable), offs });
  }
}

/** The objects under a file's key `profiles`. A profile that is `null` exists, and sets nothing. */
function profilesIn({ name, data, prefix }: ConfigFile, { parser }: ConfigReader): Section[] {
  const objectAt = (key: string, value: unknown): object => {
    if (isObject(value)) return value;
    if (value !== null && value !== undefined) {
      const message = phrase('invalidKeyValue', {
        key: quote(key),
        file: escapeControls(name),
        reason: phrase('expectedObject'),
      });
      parser.report({ code: 'config-file', message });
    }
    return {};
  };
  const all = objectAt(prefix + PROFILES, valueAt(data, [PROFILES]));
  return (entriesOf(all) ?? []).map(([profile, value]) => {
    const key = `${prefix}${PROFILES}.${profile}`;
    return { profile, data: objectAt(key, value), prefix: `${key}.` };
  });
}
