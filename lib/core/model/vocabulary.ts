import type { Boxed } from '../declare/spec.js';
import type { Argument } from './argument.js';
import type { Report } from './mistakes.js';
import type { Subcommand, SubcommandSet } from './subcommand.js';
import { comparable, type Syntax } from './syntax.js';

export interface Spelling {
  /** The option's position among the arguments. */
  readonly position: number;
  readonly negated: boolean;
  /** The value that this name gives, for one of several switches. */
  readonly preset: Boxed | undefined;
}

/** The words that mean something to one command under one syntax, in their comparable form. */
export interface Vocabulary {
  readonly options: ReadonlyMap<string, Spelling>;
  readonly subcommands: ReadonlyMap<string, Subcommand>;
}

export function spellOptions(all: readonly Argument[], syntax: Syntax, report: Report): Map<string, Spelling> {
  const { shortNamePrefix: short, longNamePrefix: long, assignChar, bundling } = syntax;
  const spellings = new Map<string, Spelling>();
  // Spellings that nobody declared come later, so that a declared `no-x` beats the negation of `x`.
  const derived: [string, Spelling][] = [];
  const negations: [string, Spelling][] = [];

  all.forEach((argument, position) => {
    const { spec, owner, field, switches } = argument;
    const negation = spec.negated && { position, negated: true, preset: undefined };
    for (const names of switches ?? [argument]) {
      const spelling = { position, negated: false, preset: switches && (names as Boxed) };
      const add = (prefix: string, name: string, isDeclared: boolean): void => {
        const word = comparable(prefix + name, syntax);
        if (isDeclared) {
          const earlier = all[spellings.get(word)?.position ?? -1];
          const mistake = earlier
            ? `${prefix}${name} is already a name of "${earlier.field}"`
            : name.includes(assignChar)
              ? `the name "${name}" contains "${assignChar}"`
              : mistakeInName(name, syntax);
          if (mistake) report(owner, field, mistake);
          else spellings.set(word, spelling);
        } else derived.push([word, spelling]);
        if (!bundling && prefix !== short) derived.push([short + name, spelling]);
        if (negation) negations.push([`${long}no-${name}`, negation]);
        if (negation && !bundling) negations.push([`${short}no-${name}`, negation]);
      };
      for (const name of names.shortNames) add(short, name, true);
      for (const name of names.longNames) add(long, name, true);
      for (const name of names.unlistedNames) add(long, name, spec.aliases.includes(name));
    }
  });

  for (const { 0: name, 1: spelling } of derived.concat(negations)) {
    const word = comparable(name, syntax);
    if (!spellings.has(word)) spellings.set(word, spelling);
  }
  return spellings;
}

export function spellSubcommands(
  set: SubcommandSet | undefined,
  syntax: Syntax,
  report: Report,
): Map<string, Subcommand> {
  const spellings = new Map<string, Subcommand>();
  if (!set) return spellings;
  for (const entry of set.entries) {
    for (const name of [entry.name].concat(entry.meta.aliases ?? [])) {
      const word = comparable(name, syntax);
      const earlier = spellings.get(word);
      const mistake = earlier
        ? `"${name}" names both "${earlier.key}" and "${entry.key}"`
        : mistakeInName(name, syntax);
      if (mistake) report(set.owner, set.field, mistake);
      else spellings.set(word, entry);
    }
  }
  for (const entry of set.entries) {
    for (const name of entry.unlistedNames) {
      const word = comparable(name, syntax);
      if (!spellings.has(word)) spellings.set(word, entry);
    }
  }
  return spellings;
}

function mistakeInName(name: string, { shortNamePrefix, longNamePrefix }: Syntax): string | undefined {
  if (!name) return 'a name cannot be empty';
  if (name.startsWith(shortNamePrefix) || name.startsWith(longNamePrefix)) {
    return `the name "${name}" begins with the prefix; write it without`;
  }
  return name.includes(' ') ? `the name "${name}" contains a space` : undefined;
}
