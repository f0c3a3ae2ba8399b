import { mainName } from '../../core/model/names.js';
import type { Messages } from '../../messages/english.js';
import { shellWord } from '../../text/escape.js';
import type { ArgumentDescription, SyntaxDescription } from './description.js';

export { mainName };

/** What a description is written out with: the program's syntax, and the user's language. */
export interface Dialect {
  readonly syntax: SyntaxDescription;
  readonly messages: Messages;
  /** What stands before a name in the user's config directory. Default: `~/.config/`. */
  readonly configHome?: string;
}

type Named = Pick<ArgumentDescription, 'longNames' | 'shortNames'>;

/** An option's names with their prefixes, short ones first. */
export function namesOf({ shortNames, longNames }: Named, syntax: SyntaxDescription): string[] {
  return [
    ...shortNames.map((name) => syntax.shortNamePrefix + name),
    ...longNames.map((name) => syntax.longNamePrefix + name),
  ];
}

/** An argument's name in a sentence, with every one of its switches: `--json|--yaml`. */
export function fullName(
  argument: Named & { readonly switches?: readonly Named[] | undefined },
  label: string,
  syntax: SyntaxDescription,
): string {
  return (argument.switches ?? [argument]).map((named) => mainName(named, label, syntax)).join('|');
}

/** The `--no-name` of an option, whether or not it has that form. */
export function negatedName({ longNames, shortNames }: Named, syntax: SyntaxDescription): string {
  return `${syntax.longNamePrefix}no-${longNames[0] ?? shortNames[0]}`;
}

/** Whether an option's presence is its value. */
export function isFlag({ max, negatable, negatedValue, bare }: ArgumentDescription): boolean {
  return max === 0 && negatable && negatedValue === undefined && !bare;
}

/** Whether a flag is shown as `--no-name` alone. */
export function isOnlyNegated(argument: ArgumentDescription): boolean {
  const { negationDescription, description, shortNames, longNames, required } = argument;
  return (
    negationDescription !== undefined &&
    !required &&
    isFlag(argument) &&
    !description &&
    !(shortNames.length && longNames.length)
  );
}

/** Whether a flag's `--no-name` is worth showing: it is, unless it only repeats the default. */
function showsNegation(argument: ArgumentDescription): boolean {
  return isFlag(argument) && argument.default?.[0]?.[0] !== 'false';
}

/** The `--no-name` of an option that takes values. `--no-color` is left out, since it only repeats a choice. */
export function negationOf(argument: ArgumentDescription, syntax: SyntaxDescription): string | undefined {
  const { negatable, negatedValue, choices, bare } = argument;
  const isAChoice = negatedValue === undefined && choices && bare;
  if (!negatable || isFlag(argument) || isAChoice) return undefined;
  return negatedName(argument, syntax);
}

/** `-c, --[no-]cache`, `-e, --env <staging|prod>` or `<file>...`: an argument in the left column of help. */
export function signatureOf(argument: ArgumentDescription, dialect: Dialect): string {
  if (argument.role === 'positional') return formOf(argument, dialect);
  const { shortNames, longNames } = argument;
  const negatable = longNames.length
    ? longNames.map((name) => `[no-]${name}`)
    : shortNames.slice(0, 1).map((name) => `no-${name}`);
  const hasOwnRow = argument.negationDescription !== undefined;
  const shown = showsNegation(argument) && !hasOwnRow ? { shortNames, longNames: negatable } : argument;
  const names = namesOf(shown, dialect.syntax);
  const negation = !hasOwnRow && negationOf(argument, dialect.syntax);
  return withValues(names.join(', '), argument, dialect) + (negation ? `, ${negation}` : '');
}

/** An argument with one name and its values, for the usage line. */
export function formOf(argument: ArgumentDescription, dialect: Dialect): string {
  const { syntax } = dialect;
  if (argument.followsEnd) return `${syntax.endOfNamedArgs} ${valuesOf(argument, dialect)}`;
  if (argument.role === 'positional') return valuesOf(argument, dialect);
  if (isOnlyNegated(argument)) return negatedName(argument, syntax);
  const [long] = argument.longNames;
  const name =
    long && showsNegation(argument) ? `${syntax.longNamePrefix}[no-]${long}` : fullName(argument, '', syntax);
  return withValues(name, argument, dialect);
}

function withValues(names: string, argument: ArgumentDescription, dialect: Dialect): string {
  const { min, max, attached, longNames } = argument;
  if (max === 0) return names;
  const values = valuesOf(argument, dialect);
  if (!attached) return `${names} ${min ? values : `[${values}]`}`;
  const joined = (longNames.length || max !== 1 ? dialect.syntax.assignChar : '') + values;
  return names + (min ? joined : `[${joined}]`);
}

/** Beyond this many, repeating the placeholder says less than `...` does. */
export const MOST_REPEATS = 4;

/** How many values an occurrence takes in the form that help shows. It may take more that are joined in one word. */
export function mostWords(argument: ArgumentDescription, syntax: SyntaxDescription): number {
  const { role, min, max, attached, variadic = syntax.variadicNamedArgument } = argument;
  if (attached) return separatorOf(argument, syntax) ? (max ?? Infinity) : 1;
  return Math.min(max ?? Infinity, role === 'option' && !variadic ? Math.max(min, 1) : Infinity);
}

/** What cuts a value after `=` into several, or `''`. */
export function separatorOf({ separator }: ArgumentDescription, { valueSep }: SyntaxDescription): string {
  return separator ?? valueSep;
}

function valuesOf(argument: ArgumentDescription, { syntax, messages }: Dialect): string {
  const { placeholder, collection, min, role, attached } = argument;
  const isPair = collection === 'map' && !placeholder.includes(syntax.assignKeyValueChar) && role === 'option';
  const value = isPair ? `<${messages.keyPlaceholder}>${syntax.assignKeyValueChar}${placeholder}` : placeholder;
  const between = attached ? separatorOf(argument, syntax) : ' ';
  const least = Math.max(min, 1);
  const more = attached ? `${between}...` : '...';
  if (least > MOST_REPEATS) return value + more;
  return Array<string>(least).fill(value).join(between) + (mostWords(argument, syntax) > least ? more : '');
}

/** Whether further occurrences add something that the `...` after the values does not already suggest. */
export function isRepeatable(argument: ArgumentDescription, dialect: Dialect): boolean {
  const { role, collection } = argument;
  if (role === 'positional' || collection === 'single' || collection === 'none') return false;
  return collection === 'lists' || !formOf(argument, dialect).includes('...');
}

/** A default as a user would type it; `undefined` where it is only the absence of a value. */
export function typedValue(
  argument: ArgumentDescription,
  rows: ArgumentDescription['default'],
  syntax: SyntaxDescription,
): string | undefined {
  const [first, ...others] = rows ?? [];
  const isNothing = isFlag(argument) ? first?.[0] === 'false' : argument.collection === 'count' && first?.[0] === '0';
  if (!first || isNothing || (argument.collection === 'single' && first[0] === '')) return undefined;
  const separator = separatorOf(argument, syntax);
  const most = argument.role === 'option' ? Math.max(mostWords(argument, syntax), 1) : Infinity;
  const isPlainList = most === 1 && argument.collection !== 'lists';
  if (!others.length && (first.length <= most || isPlainList))
    return first.map(shellWord).join((argument.attached && separator) || ' ');

  const name = mainName(argument, '', syntax);
  const spell = (words: readonly string[]): string =>
    words.length > most || argument.attached
      ? shellWord(name + syntax.assignChar + words.join(separator))
      : [name, ...words.map(shellWord)].join(' ');
  return [first, ...others]
    .flatMap((row) => (argument.collection === 'lists' ? [row] : occurrencesOf(row, argument, most)))
    .map(spell)
    .join(' ');
}

/** Shares a list's words out evenly, among as few occurrences as take them, so that none gets too few. */
function occurrencesOf(words: readonly string[], { min }: ArgumentDescription, most: number): string[][] {
  const count = Math.max(1, Math.min(Math.ceil(words.length / most), Math.floor(words.length / min)));
  const start = (at: number): number => Math.ceil((at * words.length) / count);
  return Array.from({ length: count }, (_, at) => words.slice(start(at), start(at + 1)));
}
