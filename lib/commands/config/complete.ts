import type { Candidate } from '../../core/declare/completer.js';
import type { Slot } from '../../core/parse/frame.js';
import type { Parser } from '../../core/parse/parser.js';
import type { InternalCompletionContext, Referral } from '../../features/completion/values.js';
import { PROFILES } from '../../features/config/key-table.js';
import { ConfigReader } from '../../features/config/reader.js';
import { sourceOrder } from '../../run/features.js';
import { ProgramKeys } from './keys.js';

/** The keys that TAB offers. Only the lazy commands whose keys could start with the prefix are loaded. */
export async function keyNames(prefix: string, context: InternalCompletionContext): Promise<Candidate[]> {
  const { parser, config } = context['~run'];
  const keys = new ProgramKeys(parser.scope);
  const [, rest] = keys.splitProfile(prefix);
  const lead = prefix.slice(0, prefix.length - rest.length);
  if (keys.hasProfiles && rest.startsWith(`${PROFILES}.`))
    return ((await readFiles(parser))?.offered ?? []).map((name) => ({ value: `${PROFILES}.${name}` }));
  const frames = await keys.commands((parent, { name, meta }) => {
    const start = `${[...keys.namesTo(parent), name].join('.')}.`;
    return !meta.hidden && (start.startsWith(rest) || rest.startsWith(start));
  });
  // On demand, so that the rest of this folder loads no completion code.
  const { described } = await import('../../features/completion/names.js');
  const listed = await keys.listedIn(frames);
  return described(
    listed.map(({ steps, item }) => ({ value: lead + steps.join('.'), text: item.argument.spec.description })),
    config,
  );
}

/** Has TAB offer the values of the argument that a key sets. */
export async function valuesOf(name: string, context: InternalCompletionContext): Promise<Referral[]> {
  const { parser } = context['~run'];
  const keys = new ProgramKeys(parser.scope);
  const key = await keys.find(keys.splitProfile(name)[1]);
  if (!key) return [];
  const chooser = await readFiles(parser);
  return [{ value: '', '~slot': chooser && key.item.argument.spec.setsProfile ? chooser : key.item }];
}

/** A completing function counts on the files' values, such as a host. Gives the option that knows their profiles. */
async function readFiles(parser: Parser): Promise<Slot | undefined> {
  await new ConfigReader(parser, { bytesRead: 0 }).read(parser.scope.slotsWith('configFile'), sourceOrder());
  return parser.scope.slotsWith('setsProfile')[0];
}
