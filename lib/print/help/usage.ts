import type { ArgumentDescription, CommandDetails } from '../describe/description.js';
import { formOf, isRepeatable, mainName, negationOf, type Dialect } from '../describe/notation.js';

/** Optional options that take more room than this become `[options]`. */
const LONGEST_OPTIONAL_PART = 100;

/** One bracketed unit of the usage line. */
interface Term {
  readonly text: string;
  readonly required: boolean;
}

export function fullNameOf(path: readonly CommandDetails[]): string {
  return path.map(({ name }) => name).join(' ');
}

export function withProgramName(text: string, path: readonly CommandDetails[]): string {
  return text.replaceAll('%(PROG)', () => fullNameOf(path));
}

/** The usage line of the last command of a path. `options` are each command's visible options. */
export function usageOf(
  path: readonly CommandDetails[],
  options: readonly (readonly ArgumentDescription[])[],
  dialect: Dialect,
): string {
  const own = path.at(-1)?.usage;
  return own === undefined ? generatedUsage(path, options, dialect, LONGEST_OPTIONAL_PART) : withProgramName(own, path);
}

/** The usage line that follows from the declarations, whatever `meta.usage` says. */
export function generatedUsage(
  path: readonly CommandDetails[],
  options: readonly (readonly ArgumentDescription[])[],
  dialect: Dialect,
  longestOptionalPart: number,
): string {
  const command = path.at(-1) as CommandDetails;
  const positionalsOf = (of: CommandDetails): ArgumentDescription[] =>
    of.arguments.filter(({ role, hidden, followsEnd }) => role === 'positional' && !hidden && !followsEnd);
  const text = (argument: ArgumentDescription): string => termOf(argument, dialect).text;
  // A parent's required positionals stand before the subcommand's name.
  const head = path.flatMap((step) => [
    step.name,
    ...(step === command
      ? []
      : positionalsOf(step)
          .filter(({ required }) => required)
          .map(text)),
  ]);

  const terms = path.flatMap((step, depth) => termsOf(step, options[depth] ?? [], dialect).reverse()).reverse();
  const optional = terms.filter(({ required }) => !required);
  const isTooLong = optional.reduce((length, term) => length + term.text.length + 1, 0) > longestOptionalPart;
  const shown = isTooLong
    ? [{ text: `[${dialect.messages.optionsPlaceholder}]` }, ...terms.filter(({ required }) => required)]
    : terms;

  const hasCommands = command.subcommands.some(({ hidden }) => !hidden);
  const placeholder = `<${dialect.messages.commandPlaceholder}>`;
  const tail = hasCommands ? [command.requiresSubcommand ? placeholder : `[${placeholder}]`] : [];
  const last = afterEndOf(path);
  if (last) tail.push(text(last));
  const named = takesEverything(command) && path.length > 1 ? head.splice(-1) : [];
  return [...head, ...shown.map((term) => term.text), ...named, ...positionalsOf(command).map(text), ...tail].join(' ');
}

/** Whether a command takes every word after its name, so that options must stand before that. */
export function takesEverything(command: CommandDetails | undefined): boolean {
  return !!command?.arguments.some((argument) => argument.takesEverything);
}

/** The positional that takes the words after `--`, which may be an outer command's. */
export function afterEndOf(path: readonly CommandDetails[]): ArgumentDescription | undefined {
  const found = path.flatMap((step) => step.arguments).findLast(({ followsEnd }) => followsEnd);
  return found?.hidden || takesEverything(path.at(-1)) ? undefined : found;
}

function termOf(argument: ArgumentDescription, dialect: Dialect): Term {
  const { required, switches } = argument;
  const negation = negationOf(argument, dialect.syntax);
  const forms = switches?.map((one) => mainName(one, '', dialect.syntax)) ?? [formOf(argument, dialect)];
  if (negation) forms.push(negation);
  const form = forms.join(' | ');
  const repeats = isRepeatable(argument, dialect) ? '...' : '';
  if (!required) return { required, text: `[${form}]${repeats}` };
  return { required, text: repeats || forms.length > 1 ? `(${form})${repeats}` : form };
}

/** A command's terms. Options that exclude or need each other form one term, in the place of the first. */
function termsOf({ rules }: CommandDetails, options: readonly ArgumentDescription[], dialect: Dialect): Term[] {
  const left = new Set(options);
  const terms: Term[] = [];
  for (const option of left) {
    const rule = rules.find(
      ({ kind, fields }) => ['exclusive', 'together'].includes(kind) && fields.includes(option.field),
    );
    const members = [...left].filter(({ field }) => rule?.fields.includes(field));
    if (!rule || members.length < 2) {
      terms.push(termOf(option, dialect));
      left.delete(option);
      continue;
    }
    for (const member of members) left.delete(member);
    const isChoice = rule.kind === 'exclusive';
    const required = rule.required || (!isChoice && members.some((member) => member.required));
    const text = members.map((member) => formOf(member, dialect)).join(isChoice ? ' | ' : ' ');
    terms.push({ required, text: !required ? `[${text}]` : isChoice ? `(${text})` : text });
  }
  return terms;
}
