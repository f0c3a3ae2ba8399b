import type { CommandClass } from '../declare/command.js';
import type { MetaFields } from '../declare/meta.js';
import {
  DefaultDescriptor,
  LazyDescriptor,
  type LazyMeta,
  type SubcommandsDescriptor,
} from '../declare/subcommands.js';
import { isCommandClass, metaOf, type Declaration } from './hierarchy.js';
import { throwMistake, type Report } from './mistakes.js';
import { namesFor, withOldNameOnClash } from './names.js';
import type { Syntax } from './syntax.js';

/** A subcommand, as far as its parent knows it without building or loading it. */
export interface Subcommand {
  readonly name: string;
  readonly key: string;
  /** Spellings of the name that work, and are never shown or offered. */
  readonly unlistedNames: readonly string[];
  readonly meta: LazyMeta & MetaFields;
  /** A lazy subcommand has `load` in its place. */
  readonly type: CommandClass | undefined;
  readonly load: (() => PromiseLike<unknown>) | undefined;
}

export interface SubcommandSet {
  readonly owner: CommandClass;
  readonly field: string;
  readonly required: boolean;
  readonly entries: readonly Subcommand[];
  readonly default: Subcommand | undefined;
}

export function subcommandsOf(
  { owner, field }: Declaration,
  { table, isRequired }: SubcommandsDescriptor,
  syntax: Syntax,
  report: Report,
): SubcommandSet {
  const entries: Subcommand[] = [];
  let fallback: Subcommand | undefined;
  for (const key of Object.keys(table)) {
    const listed = table[key];
    const entry = listed instanceof DefaultDescriptor ? listed.entry : listed;
    const { name, unlisted: unlistedNames } = namesFor(key, syntax.nameStyle);
    // `'migrate:currentVersion'` was written as a name, unlike `DbMigrate`.
    if (key !== name && !unlistedNames.includes(key) && /[^\w$\x80-\uffff]/.test(key)) unlistedNames.push(key);
    if (entry instanceof LazyDescriptor) {
      entries.push({ name, key, unlistedNames, meta: entry.meta, type: undefined, load: entry.load });
    } else if (isCommandClass(entry)) {
      entries.push({ name, key, unlistedNames, meta: metaOf(entry), type: entry, load: undefined });
    } else {
      report(owner, field, `"${key}" is not a subclass of Command, lazy() or Default()`);
      continue;
    }
    if (entry === listed) continue;
    if (fallback) report(owner, field, `"${fallback.key}" and "${key}" are both the Default`);
    fallback ??= entries.at(-1);
  }
  if (isRequired && !entries.length) report(owner, field, 'a subcommand is required, but there are none');
  const named = entries.map((entry) => (entry.unlistedNames.length ? withFreeName(entry, entries, syntax) : entry));
  return { owner, field, required: isRequired, entries: named, default: fallback && named[entries.indexOf(fallback)] };
}

function withFreeName(entry: Subcommand, all: readonly Subcommand[], syntax: Syntax): Subcommand {
  const otherNames = (): string[] =>
    all.flatMap((other) => [...(other === entry ? [] : [other.name]), ...(other.meta.aliases ?? [])]);
  return withOldNameOnClash(entry, entry.key, otherNames, syntax, (name) => ({ name }));
}

/** The class of a subcommand, lazy or not. */
export async function loadClass({ owner, field }: SubcommandSet, entry: Subcommand): Promise<CommandClass> {
  let loaded: unknown = entry.type ?? (await entry.load?.());
  // Twice, because a CommonJS module's `exports.default` arrives as `default.default`.
  for (let depth = 0; depth < 2 && !isCommandClass(loaded); depth++) {
    loaded = (loaded as { default?: unknown } | undefined)?.default;
  }
  if (!isCommandClass(loaded)) {
    throwMistake(
      owner,
      field,
      `lazy "${entry.key}" gave neither a subclass of Command nor a module that exports one as its default`,
    );
  }
  return loaded as CommandClass;
}
