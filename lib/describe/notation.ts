import { shellWord } from '../text/escape.js';
import type { ArgumentDescription, SyntaxDescription } from './description.js';

type Named = Pick<ArgumentDescription, 'longNames' | 'shortNames'>;

/** An option's names with their prefixes, short ones first. */
export function namesOf({ shortNames, longNames }: Named, syntax: SyntaxDescription): string[] {
  return [
    ...shortNames.map((name) => syntax.shortNamePrefix + name),
    ...longNames.map((name) => syntax.longNamePrefix + name),
  ];
}

/** The name that stands for an argument in a sentence: `--env`, `-a`, or for a positional its `label`. */
export function mainName({ longNames, shortNames }: Named, label: string, syntax: SyntaxDescription): string {
  if (longNames[0] !== undefined) return syntax.longNamePrefix + longNames[0];
  return shortNames[0] === undefined ? label : syntax.shortNamePrefix + shortNames[0];
}

/** Whether `--no-name` is worth showing: it is, unless it only repeats the default. */
function showsNegation({ kind, default: fallback }: ArgumentDescription): boolean {
  return kind === 'flag' && fallback?.[0]?.[0] !== 'false';
}

/** `-c, --[no-]cache`, `-e, --env <staging|prod>` or `<file>...`: an argument in the left column of help. */
export function signatureOf(argument: ArgumentDescription, syntax: SyntaxDescription): string {
  if (argument.role === 'positional') return valuesOf(argument, syntax);
  const { shortNames, longNames } = argument;
  const negatable = longNames.length
    ? longNames.map((name) => `[no-]${name}`)
    : shortNames.slice(0, 1).map((name) => `no-${name}`);
  const names = namesOf(showsNegation(argument) ? { shortNames, longNames: negatable } : argument, syntax);
  return withValues(names.join(', '), argument, syntax);
}

/** The same with one name, for the usage line. */
export function formOf(argument: ArgumentDescription, syntax: SyntaxDescription): string {
  if (argument.role === 'positional') return valuesOf(argument, syntax);
  const [long] = argument.longNames;
  const name =
    long && showsNegation(argument) ? `${syntax.longNamePrefix}[no-]${long}` : mainName(argument, '', syntax);
  return withValues(name, argument, syntax);
}

function withValues(names: string, argument: ArgumentDescription, syntax: SyntaxDescription): string {
  if (argument.max === 0) return names;
  const values = valuesOf(argument, syntax);
  return `${names} ${argument.min ? values : `[${values}]`}`;
}

/** Beyond this many, repeating the placeholder says less than `...` does. */
export const MOST_REPEATS = 4;

function valuesOf(argument: ArgumentDescription, syntax: SyntaxDescription): string {
  const { placeholder, collection, min, role } = argument;
  const isPair = collection === 'map' && !placeholder.includes(syntax.assignKeyValueChar) && role === 'option';
  const value = isPair ? `<key>${syntax.assignKeyValueChar}${placeholder}` : placeholder;
  const least = Math.max(min, 1);
  const most = role === 'option' && !syntax.variadicNamedArgument ? least : (argument.max ?? Infinity);
  if (least > MOST_REPEATS) return `${value}...`;
  return Array<string>(least).fill(value).join(' ') + (most > least ? '...' : '');
}

/** Whether further occurrences add something that the `...` after the values does not already suggest. */
export function isRepeatable(argument: ArgumentDescription, syntax: SyntaxDescription): boolean {
  const { role, collection } = argument;
  if (role === 'positional' || collection === 'single' || collection === 'none') return false;
  return collection === 'lists' || !formOf(argument, syntax).includes('...');
}

/** A default as a user would type it; `undefined` where it is only the absence of a value. */
export function typedValue(
  argument: ArgumentDescription,
  rows: ArgumentDescription['default'],
  syntax: SyntaxDescription,
): string | undefined {
  const [first, ...others] = rows ?? [];
  const isNothing =
    argument.kind === 'flag' ? first?.[0] === 'false' : argument.kind === 'counter' && first?.[0] === '0';
  if (!first || isNothing || (argument.collection === 'single' && first[0] === '')) return undefined;
  const most = syntax.variadicNamedArgument ? (argument.max ?? Infinity) : argument.min;
  const perOccurrence = argument.role === 'option' ? Math.max(most, 1) : Infinity;
  if (!others.length && first.length <= perOccurrence) return first.map(shellWord).join(' ');

  const name = mainName(argument, '', syntax);
  const words = [first, ...others].flatMap((row) =>
    row.flatMap((word, at) => (at === 0 || at % perOccurrence === 0 ? [name, shellWord(word)] : [shellWord(word)])),
  );
  return words.join(' ');
}
