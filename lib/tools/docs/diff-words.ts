import { comparable } from '../../core/model/syntax.js';
import type { ArgumentDescription, SyntaxDescription } from '../../print/describe/description.js';
import type { NameLookup } from './diff-names.js';
import { builtInKindOf, type CommandDescription } from './format.js';

/** What a word must have for a kind to accept it: a digit, or for `url` a colon. */
const WORD_PATTERNS: ReadonlyMap<string, RegExp> = new Map([
  ...['integer', 'bigint', 'number', 'duration', 'byte-size', 'date'].map((kind) => [kind, /^[+.]?\d/] as const),
  ['url', /:/],
]);

/** Gives a function that says what a word did in the old release, at a place where it now names a subcommand. */
export function formerUses(
  old: CommandDescription,
  now: CommandDescription,
  names: NameLookup,
  syntax: SyntaxDescription,
): (word: string) => string | undefined {
  let takerOf: ReturnType<typeof positionalFinder> | undefined;
  return (word) => {
    const defaults = [...names.defaultsBelow(old)];
    const parent = defaults.find((command) => names.subcommand(word, command));
    if (parent) return `named a subcommand of "${parent.name}"`;
    takerOf ??= positionalFinder([...positionalsAtSubcommand(old, now), ...defaults.flatMap(positionalsOf)], syntax);
    const taker = takerOf(word);
    return taker && `was a value of ${taker.placeholder}`;
  };
}

function positionalsOf(command: CommandDescription): ArgumentDescription[] {
  return command.arguments.filter(({ role, followsEnd }) => role === 'positional' && !followsEnd);
}

/** The old positionals that took words after those that today's required positionals take, where a subcommand can stand. */
function positionalsAtSubcommand(old: CommandDescription, now: CommandDescription): ArgumentDescription[] {
  const needed = positionalsOf(now).reduce((sum, { required, min }) => sum + (required ? min : 0), 0);
  let reach = 0;
  return positionalsOf(old).filter(({ max }) => (reach += max ?? Infinity) > needed);
}

/** Gives a function that finds a positional that may accept a word. */
function positionalFinder(
  positionals: readonly ArgumentDescription[],
  syntax: SyntaxDescription,
): (word: string) => ArgumentDescription | undefined {
  const byChoice = new Map<string, ArgumentDescription>();
  const byLowerCase = new Map<string, ArgumentDescription>();
  const byPattern = new Map<RegExp | undefined, ArgumentDescription>();
  for (const positional of positionals.toReversed()) {
    const { choices, ignoresCase } = positional;
    if (!choices) byPattern.set(WORD_PATTERNS.get(builtInKindOf(positional)), positional);
    for (const choice of choices ?? []) {
      if (ignoresCase) byLowerCase.set(choice.toLowerCase(), positional);
      else byChoice.set(comparable(choice, syntax), positional);
    }
  }
  return (word) =>
    byChoice.get(word) ??
    byLowerCase.get(word.toLowerCase()) ??
    [...byPattern].find(([pattern]) => pattern?.test(word) ?? true)?.[1];
}
