import { comparable } from '../../core/model/syntax.js';
import type { ArgumentDescription, SyntaxDescription } from '../../print/describe/description.js';
import { namesOf } from '../../print/describe/notation.js';
import type { CommandDescription, DescribedPath } from './format.js';

interface CommandIndex {
  readonly options: ReadonlyMap<string, ArgumentDescription>;
  readonly subcommands: ReadonlyMap<string, CommandDescription>;
  readonly default: CommandDescription | undefined;
  takesPlainWords?: boolean;
}

export function acceptedNames(
  {
    shortNames,
    longNames,
    unlistedNames = [],
  }: Pick<ArgumentDescription, 'shortNames' | 'longNames' | 'unlistedNames'>,
  syntax: SyntaxDescription,
): string[] {
  return namesOf({ shortNames, longNames: [...longNames, ...unlistedNames] }, syntax);
}

/** The words that name a subcommand, in their comparable form. */
export function wordsOf(
  { name, aliases, unlistedNames = [] }: CommandDescription,
  syntax: SyntaxDescription,
): string[] {
  return [name, ...aliases, ...unlistedNames].map((word) => comparable(word, syntax));
}

/** Looks words up in described commands, each of which it indexes once. */
export class NameLookup {
  readonly #syntax: SyntaxDescription;
  readonly #indexes = new Map<CommandDescription, CommandIndex>();

  constructor(syntax: SyntaxDescription) {
    this.#syntax = syntax;
  }

  /** The option that a word means at the end of a path: the command's own, a parent's, or its `Default`'s. */
  option(word: string, path: DescribedPath): ArgumentDescription | undefined {
    return this.optionOnPath(word, path) ?? this.#firstOption(word, this.defaultsBelow(path.at(-1)));
  }

  optionOnPath(word: string, path: DescribedPath): ArgumentDescription | undefined {
    return this.#firstOption(word, path.slice(-1)) ?? this.#firstOption(word, path.toReversed());
  }

  subcommand(word: string, parent: CommandDescription): CommandDescription | undefined {
    return this.#indexOf(parent).subcommands.get(word);
  }

  /** Whether a command, or one below it, has a use for a word that is no option and names no command. */
  takesPlainWords(command: CommandDescription): boolean {
    return (this.#indexOf(command).takesPlainWords ??=
      command.acceptsUnrecognized ||
      command.arguments.some(({ role, followsEnd }) => role === 'positional' && !followsEnd) ||
      command.subcommands.some((child) => this.takesPlainWords(child)));
  }

  /** A command's `Default`, that one's `Default`, and so on. */
  *defaultsBelow(command: CommandDescription | undefined): Generator<CommandDescription> {
    for (let below = command; (below &&= this.#indexOf(below).default);) yield below;
  }

  #firstOption(word: string, commands: Iterable<CommandDescription>): ArgumentDescription | undefined {
    for (const command of commands) {
      const option = this.#indexOf(command).options.get(comparable(word, this.#syntax));
      if (option) return option;
    }
    return undefined;
  }

  #indexOf(command: CommandDescription): CommandIndex {
    const syntax = this.#syntax;
    const index = this.#indexes.get(command) ?? {
      options: this.#byWord(command.arguments, (option) => acceptedNames(option, syntax)),
      subcommands: this.#byWord(command.subcommands, (child) => wordsOf(child, syntax)),
      default: command.subcommands.find(({ isDefault }) => isDefault),
    };
    this.#indexes.set(command, index);
    return index;
  }

  /** As in a parse, a listed name beats one that is not, and else the first wins. */
  #byWord<Item extends object>(items: readonly Item[], wordsFor: (item: Item) => string[]): Map<string, Item> {
    const entries = (item: Item, words: string[]): [string, Item][] =>
      words.map((word) => [comparable(word, this.#syntax), item]);
    const listed = items.flatMap((item) => entries(item, wordsFor({ ...item, unlistedNames: [] })));
    return new Map([...listed, ...items.flatMap((item) => entries(item, wordsFor(item)))].reverse());
  }
}
