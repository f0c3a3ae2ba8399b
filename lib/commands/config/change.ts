import { cancellation } from '../../core/declare/cancellation.js';
import { CliError } from '../../core/declare/cli-error.js';
import type { Command } from '../../core/declare/command.js';
import { Result } from '../../core/declare/result.js';
import { occurrenceOf, type Slot } from '../../core/parse/frame.js';
import { valueAt } from '../../core/sources/data.js';
import { PROFILES } from '../../features/config/key-table.js';
import type { FileRefusal } from '../../host/files/refusal.js';
import { readText } from '../../host/files/text-file.js';
import { phrase } from '../../messages/phrase.js';
import { say } from '../../messages/say.js';
import { warn } from '../../print/errors/report.js';
import { quote } from '../../text/escape.js';
import type { Key } from './keys.js';
import { StoredSettings, slotIn } from './settings.js';
import { knownKey, reportProblems, sourceText } from './show.js';
import { changeUserFile, chosenProfile, entriesIn, exactData, putKey, requireProfile, valueOf } from './store.js';
import { dataOfWords } from './values.js';

/** What `config set` does. */
export async function set(command: Command, typed: string, given: readonly string[]): Promise<Result> {
  const settings = await StoredSettings.of(command);
  const { keys, messages, run } = settings;
  // The words were secret while the key was unknown. From here on, the key's own argument decides.
  const line = run.parser.scope.innermost.positionals.at(-1) as Slot;
  line.value = [];
  for (const occurrence of run.parser.occurrences) if (occurrence.slot === line) occurrence.values = [];

  await keys.commands();
  const [named, name] = keys.splitProfile(typed);
  const key = await knownKey(settings, name);
  const { kind, setsProfile } = key.item.argument.spec;
  // A profile has no key that chooses a profile.
  if (setsProfile && named !== undefined) await knownKey(settings, typed);
  const isSecret = keys.isSecret(key);
  const profile = setsProfile ? undefined : (named ?? (await chosenProfile(settings)));
  const words = given.length ? given : await secretWords(settings, key, typed);
  if (isSecret) line.value = words;
  refuseSurplus(settings, key, words);
  let data = dataOfWords(key, words, run.parser.scope.syntax.assignKeyValueChar);
  const { value } = await valueOf(settings, key, data);
  if (kind.resolve) data = await exactData(settings, key, value);
  if (setsProfile && typeof value === 'string') await requireProfile(settings, value);
  const path = await changeUserFile(settings, isSecret, (file) => putKey(settings, file, profile, key, data));

  const reader = await settings.read(key.frame, named);
  const source = slotIn(reader.parser, key.frame, key.item)?.last?.source;
  const isOwn =
    source?.kind === 'config' && reader.files.some((file) => file.name === source.file && file.path === path);
  if (source && !isOwn && (source.kind === 'env' || source.kind === 'config'))
    await warn(run, () => [messages.valueIsHidden({ key: quote(typed), source: sourceText(settings, source) })]);
  return Result.data({ key: typed, path, profile }, () => '');
}

/** What `config unset` does. A key need not be known if the file has it, so that a typo can be removed. */
export async function unset(command: Command, typed: string): Promise<Result> {
  const settings = await StoredSettings.of(command);
  const { keys, messages } = settings;
  const whole = keys.hasProfiles && typed.startsWith(`${PROFILES}.`) && [PROFILES, typed.slice(PROFILES.length + 1)];
  const [named, name] = keys.splitProfile(typed);
  const meant = await keys.find(name);
  const setsProfile = meant?.item.argument.spec.setsProfile;
  // A profile has no key that chooses a profile.
  const found = setsProfile && named !== undefined ? undefined : meant;
  const isPlain = whole || setsProfile;
  const profile = isPlain ? named : await chosenProfile(settings);

  const path = await changeUserFile(settings, false, async (file) => {
    if (whole && valueAt(file.data, whole) !== undefined) return file.put(whole, undefined);
    if (whole && named === undefined)
      throw new CliError(messages.profileNotStored({ profile: quote(whole[1] as string), file: quote(file.path) }));
    if (found && profile !== undefined) await requireProfile(settings, named);
    if (found) await putKey(settings, file, profile, found, undefined);
    // The name of a known key can also spell an unknown one, which has dots in place of objects.
    const stray = (found ? [profile] : [profile, named])
      .flatMap((section) => entriesIn(settings, file, section))
      .find(({ key }) => key === name);
    if (!stray && !found) await knownKey(settings, meant ? typed : name);
    for (const steps of stray?.paths ?? []) await file.put(steps, undefined);
  });
  // The default profile may be the one that is gone.
  if (whole) await reportProblems(settings, [await settings.read()], false);
  return Result.data({ key: typed, path, profile }, () => '');
}

/** The reader would take several words for an array in the file, and blame the file. */
function refuseSurplus(settings: StoredSettings, { frame, item }: Key, words: readonly string[]): void {
  const { spec, label } = item.argument;
  if (words.length < 2 || !['single', 'count'].includes(spec.collection) || spec.fold) return;
  const parser = settings.parserFor(frame);
  const occurrence = occurrenceOf(slotIn(parser, frame, item) as Slot, label, -1);
  Object.assign(occurrence, { values: words, source: { kind: 'call' } });
  settings.refuse(parser, [{ code: 'invalid-value', occurrence, at: 1, reason: phrase('expectedSingleValue') }]);
}

/** A secret that is left out is asked for, or read from stdin. */
async function secretWords({ run, keys, messages }: StoredSettings, key: Key, name: string): Promise<string[]> {
  const { host, promptsStoppedBy } = run;
  const isSecret = keys.isSecret(key);
  let word: unknown;
  if (isSecret && host.hasPerson && !promptsStoppedBy) {
    const { askOnTerminal, isNoAnswer, promptTerminal } = await import('../../features/prompts/terminal.js');
    const question = { form: 'line', text: name, advice: '', isSecret, blank: '' } as const;
    const answer = await askOnTerminal(question, host, await promptTerminal(run, messages));
    if (isNoAnswer(answer) && answer.reason !== 'ended') throw cancellation(messages.interrupted);
    word = answer;
  } else if (isSecret && !(host.stdin as { isTTY?: boolean }).isTTY) {
    const text = await readText(host.stdin, run.budget).catch(({ reason }: FileRefusal) => {
      throw new CliError(say(messages, phrase('cannotReadSecret', { reason })));
    });
    word = text.replace(/\n$/, '');
  }
  if (word && typeof word === 'string') return [word];
  const hint = isSecret ? messages.secretFromStdinHint : undefined;
  throw new CliError(messages.settingNeedsValue({ key: quote(name) }), {
    hint,
    errorCode: 'missing-argument',
    exitCode: run.errorExitCode,
  });
}
