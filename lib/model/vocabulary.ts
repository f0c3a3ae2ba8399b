import type { Argument } from './argument.js';
import type { Report } from './mistakes.js';
import type { Subcommand, SubcommandSet } from './subcommand.js';
import { comparable, type Syntax } from './syntax.js';

export interface Spelling {
  /** The option's position among the arguments. */
  readonly position: number;
  readonly negated: boolean;
}

/** The words that mean something to one command under one syntax, in their comparable form. */
export interface Vocabulary {
  readonly options: ReadonlyMap<string, Spelling>;
  readonly subcommands: ReadonlyMap<string, Subcommand>;
}

export function vocabularyOf(
  all: readonly Argument[],
  subcommands: SubcommandSet | undefined,
  syntax: Syntax,
  report: Report,
): Vocabulary {
  return { options: spellOptions(all, syntax, report), subcommands: spellSubcommands(subcommands, syntax, report) };
}

export function spellOptions(all: readonly Argument[], syntax: Syntax, report: Report): Map<string, Spelling> {
  const { shortNamePrefix: short, longNamePrefix: long } = syntax;
  const spellings = new Map<string, Spelling>();
  const declare = (prefix: string, name: string, position: number, { owner, field }: Argument): void => {
    const word = comparable(prefix + name, syntax);
    const rival = all[spellings.get(word)?.position ?? -1];
    const mistake = rival
      ? `${prefix}${name} is already a name of "${rival.field}"`
      : name.includes(syntax.assignChar)
        ? `the name "${name}" contains "${syntax.assignChar}"`
        : mistakeInName(name, syntax);
    if (mistake) report(owner, field, mistake);
    else spellings.set(word, { position, negated: false });
  };
  all.forEach((argument, position) => {
    for (const name of argument.shortNames) declare(short, name, position, argument);
    for (const name of argument.longNames) declare(long, name, position, argument);
  });

  // Spellings that nobody declared come second, so that a declared `no-x` beats the negation of `x`.
  const derive = (name: string, position: number, negated: boolean): void => {
    const word = comparable(name, syntax);
    if (!spellings.has(word)) spellings.set(word, { position, negated });
  };
  if (!syntax.bundling) {
    all.forEach(({ longNames }, position) => {
      for (const name of longNames) derive(short + name, position, false);
    });
  }
  all.forEach(({ spec, longNames, shortNames }, position) => {
    for (const name of spec.negated ? [...longNames, ...shortNames] : []) {
      derive(`${long}no-${name}`, position, true);
      if (!syntax.bundling) derive(`${short}no-${name}`, position, true);
    }
  });
  return spellings;
}

function spellSubcommands(
  subcommands: SubcommandSet | undefined,
  syntax: Syntax,
  report: Report,
): Map<string, Subcommand> {
  const spellings = new Map<string, Subcommand>();
  if (!subcommands) return spellings;
  const declare = (name: string, entry: Subcommand): void => {
    const word = comparable(name, syntax);
    const rival = spellings.get(word);
    const mistake = rival ? `"${name}" names both "${rival.key}" and "${entry.key}"` : mistakeInName(name, syntax);
    if (mistake) report(subcommands.owner, subcommands.field, mistake);
    else spellings.set(word, entry);
  };
  for (const entry of subcommands.entries) {
    declare(entry.name, entry);
    entry.meta.aliases?.forEach((alias) => declare(alias, entry));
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
