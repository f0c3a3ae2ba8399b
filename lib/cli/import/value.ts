// The calls of a descriptor that decide its value: the kind, the collection, and what it gives without a word.
import { homedir } from 'node:os';
import type { CommanderInput } from './commander.js';
import type { ConversionNote } from './draft.js';
import { guessAt, knownParserOf, sourceOf } from './parsers.js';
import { variableIn } from './placeholder.js';
import { callWith, literalOf, quoted } from './source-text.js';

/** How words become a value. */
export interface KindDraft {
  /** The type of one converted word. */
  readonly type: string;
  /** The function for `custom()`, which can also give a wider type. */
  readonly convert?: string;
  /** The call that makes the descriptor, where there is a better one than `custom()`. */
  readonly call?: string;
  readonly choices?: readonly string[];
  readonly isList?: boolean;
  readonly separator?: string;
  /** Whether words are added to the default, and do not replace it. */
  readonly addsToDefault?: boolean;
}

const CAST = ' as never';
export const STRING: KindDraft = { type: 'string', convert: 'String', call: '.string()' };
export const NUMBER: KindDraft = { type: 'number', convert: 'Number', call: '.number()' };
const NUMBER_OR_TEXT: KindDraft = { type: 'string | number', convert: '(text) => (isNaN(+text) ? text : +text)' };

/** The kind of an option or an argument that takes words. `label` is what notes call it. */
export function kindOf(input: CommanderInput, label: string, notes: ConversionNote[]): KindDraft {
  const { parseArg, argChoices, variadic, defaultValue } = input;
  const choices = [...new Set(argChoices?.map(String))];
  const call = `.choice([${choices.map(quoted).join(', ')}])`;
  const plain: KindDraft = { ...(choices.length ? { type: 'string', call, choices } : STRING), isList: variadic };
  if (argChoices?.length === 0) notes.push({ text: `${label} had an empty list of choices. Here it takes any word.` });
  // `.choices()` installs a function of commander's own.
  if (!parseArg || (argChoices && sourceOf(parseArg).includes('.argChoices'))) return plain;

  const known = argChoices ? undefined : knownParserOf(parseArg);
  if (known?.does === 'collect') return { ...STRING, isList: true, separator: known.separator, addsToDefault: true };
  if (known?.does === 'convert' && !variadic)
    return known.code === 'text' ? STRING : { type: known.type, convert: arrowOf(known.code) };

  const { collects, isNumber, keepsText, separator } = guessAt(parseArg);
  const text = `${label} had a parser function. Port it with custom(), or with .action() if it uses the previous value.`;
  notes.push({ text, quote: sourceOf(parseArg) });
  const isNumeric = !choices.length && (isNumber || typeof defaultValue === 'number');
  const kind = isNumeric ? (keepsText ? NUMBER_OR_TEXT : NUMBER) : plain;
  return { ...kind, isList: variadic || collects || !!separator, separator };
}

function arrowOf(code: string): string {
  return code.includes(' ? ') ? `(text) => (${code})` : `(text) => ${code}`;
}

/** Writes the values that one field gets without a word, and widens its type to hold them. */
export class ValueWriter {
  readonly #kind: KindDraft;
  readonly #label: string;
  readonly #notes: ConversionNote[];
  readonly #wider = new Set<string>();
  /** What `.allowNoValue(true)` and `.negatable()` have added to the type. */
  readonly #extras: unknown[] = [];

  constructor(kind: KindDraft, label: string, notes: ConversionNote[]) {
    this.#kind = kind;
    this.#label = label;
    this.#notes = notes;
  }

  admit(value: unknown): void {
    this.#extras.push(value);
  }

  /** The expression for a value, or `undefined` if it has none. `role` is what notes call it. */
  code(value: unknown, role: string): string | undefined {
    const literal = literalOf(value);
    const subject = `The ${role} of ${this.#label}`;
    if (!literal) return void this.#notes.push({ text: `${subject} is not plain data, and is left out.` });

    const variable = variableIn(literal.code);
    if (variable)
      return void this.#notes.push({ text: `${subject} came from the variable ${variable}, and is left out.` });
    if (typeof value === 'string' && isLocalPath(value))
      this.#notes.push({
        text: `${subject} holds a path of this machine. If the program computed it, pass a function.`,
      });
    if (this.#fits(value)) return literal.code;
    if (this.#kind.convert && !this.#kind.isList) {
      this.#wider.add(literal.type);
      return literal.code;
    }
    this.#notes.push({ text: `${subject} is not of the field's type, so it is cast.` });
    return literal.code + CAST;
  }

  /** The first calls of the descriptor. Call this last, since `code` can widen the type. */
  kindCalls(fallback: unknown): string[] {
    const { type, convert, call, isList, separator, addsToDefault } = this.#kind;
    const union = this.#wider.size ? `<${[type, ...this.#wider].join(' | ')}>` : '';
    const start = addsToDefault && this.#fits(fallback) && (fallback as unknown[]).length ? literalOf(fallback) : null;
    return [
      (!union && call) || `.custom${union}(${convert})`,
      ...(isList ? ['.list()'] : []),
      ...(start ? [`.action((all, item) => [...all, item], ${start.code})`] : []),
      ...(isList && separator ? [callWith('split', separator)] : []),
    ];
  }

  #fits(value: unknown): boolean {
    const { type, choices, isList } = this.#kind;
    const isItem = (item: unknown): boolean => {
      if (choices) return choices.includes(item as string);
      const literal = literalOf(item);
      return type.split(' | ').some((member) => ['unknown', literal?.type, literal?.code].includes(member));
    };
    return this.#extras.includes(value) || (isList ? Array.isArray(value) && value.every(isItem) : isItem(value));
  }
}

/** `.default(code)`, if there is a default. */
export function defaultCall(values: ValueWriter, value: unknown): string[] {
  const code = value === undefined ? undefined : values.code(value, 'default');
  // `verify` refuses a default that no word could give, unless it is computed.
  return code ? [code.endsWith(CAST) ? `.default(() => (${code}))` : `.default(${code})`] : [];
}

export function describedDefaultNotes(
  { defaultValueDescription: text }: CommanderInput,
  label: string,
): ConversionNote[] {
  return text ? [{ text: `Help called the default of ${label} "${String(text)}". Here it shows the value.` }] : [];
}

/** A default such as `process.cwd()` has been computed by now, and would be wrong on another machine. */
function isLocalPath(text: string): boolean {
  return [process.cwd(), homedir()].some((folder) => folder.length > 1 && text.startsWith(folder));
}
