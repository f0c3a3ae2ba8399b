import { booleanOf } from '../../core/declare/kinds.js';
import type { Spec } from '../../core/declare/spec.js';
import type { Argument } from '../../core/model/argument.js';
import { itemsOf, spell } from '../../core/model/spelling.js';
import type { Syntax } from '../../core/model/syntax.js';
import type { Supplied } from '../../core/sources/supply.js';
import type { Messages } from '../../messages/english.js';
import { sayText } from '../../messages/say.js';
import { escapeControls, quote } from '../../text/escape.js';

/** A line as it was typed, where an empty one takes the default; or values that are apart already. */
export type PromptAnswer = string | readonly string[];

/** What is put to a person, in words, with nothing of how a terminal shows it. */
export type Question = { readonly text: string; readonly advice: string } & (
  | {
      readonly form: 'line';
      readonly isSecret: boolean;
      /** What stands for an empty answer: the default, where that can be shown. */
      readonly blank: string;
    }
  | {
      readonly form: 'menu' | 'checklist';
      readonly entries: readonly {
        readonly label: string;
        readonly description?: string | undefined;
        readonly answer: PromptAnswer;
      }[];
      /** The positions of the entries that are chosen to begin with. */
      readonly chosen: readonly number[];
      readonly isYesOrNo?: true;
    }
);

export type Menu = Exclude<Question, { form: 'line' }>;

export function yesOrNoQuestion(text: string, fallback: boolean, messages: Messages): Question {
  const entries = [
    { label: messages.promptYes, answer: 'true' },
    { label: messages.promptNo, answer: 'false' },
  ];
  const chosen = [fallback ? 0 : 1];
  return { form: 'menu', text, advice: messages.promptMenuKeys, entries, chosen, isYesOrNo: true };
}

export function isYesAtFirst({ isYesOrNo, chosen }: Menu): boolean {
  return !!isYesOrNo && chosen[0] === 0;
}

/** `name` is what errors call the argument, and `fallback` is the value of its default. */
export function questionFor(
  argument: Argument,
  name: string,
  fallback: unknown,
  { assignKeyValueChar: joint }: Syntax,
  messages: Messages,
): Question {
  const { spec, required, separator } = argument;
  const text = sayText(messages, spec.prompt?.question ?? spec.description) || name;
  const { kind, collection, secret, fold } = spec;
  if (isYesOrNo(argument)) return yesOrNoQuestion(text, spec.isFlag && !!fallback, messages);

  const items = fallback === undefined || secret || fold ? undefined : itemsOf(spec, fallback);
  const words = items?.rows.flat().map((item) => spell(kind, item));
  if (kind.choices?.size && !secret && !fold && (collection === 'single' || collection === 'list')) {
    // One entry for each value, however many spellings it has.
    const choices = [...new Set([...kind.choices.values()].map((member) => spell(kind, member) as string))];
    const entries = choices.map((word) => {
      const description = sayText(messages, descriptionOf(spec, word));
      return { label: word || '""', description, answer: [word] };
    });
    const chosen = choices.flatMap((word, at) => (words?.includes(word) ? at : []));
    if (collection === 'list')
      return { form: 'checklist', text, advice: messages.promptChecklistKeys, entries, chosen };
    const blank = required || chosen.length ? [] : [{ label: messages.promptNone, answer: '' }];
    return { form: 'menu', text, advice: messages.promptMenuKeys, entries: [...blank, ...entries], chosen };
  }

  const shown = words?.every((word) => word !== undefined) && (items?.rows.length ?? 0) < 2 ? words : undefined;
  const line = shown?.map((word, at) => (items?.keys ? items.keys[at] + joint + word : word)).join(separator || ' ');
  const advice = [
    collection === 'map' && messages.promptPairs({ joint }),
    separator && messages.promptList({ separator: escapeControls(separator) }),
    fallback === undefined || line === ''
      ? !required && messages.promptOptional
      : line === undefined
        ? messages.promptUnshownDefault
        : messages.promptDefault({ value: quote(line) }),
  ];
  return { form: 'line', text, advice: advice.filter(Boolean).join(' '), isSecret: secret, blank: line ?? '' };
}

/** What an answer supplies, for the same conversion as words get. An empty one may supply nothing. */
export function rowsOfAnswer(argument: Argument, answer: PromptAnswer, fallback: unknown): Supplied[] {
  const { spec, separator } = argument;
  // The default that was offered, which is not to be converted, nor computed again.
  const offered: Supplied[] = fallback === undefined ? [] : [{ form: 'folded', values: [fallback] }];
  if (answer === '') return offered;
  if (typeof answer !== 'string') return answer.length || offered.length ? [{ values: [...answer] }] : [];
  const isOn = isYesOrNo(argument) && !spec.isFlag ? booleanOf(answer) : undefined;
  if (isOn !== undefined) return isOn ? [{ form: 'bare', values: [] }] : [];
  // People put a space after a comma.
  const values = separator ? answer.split(separator).map((piece) => (spec.secret ? piece : piece.trim())) : [answer];
  return [{ values }];
}

/** The text of a menu's entry. Any spelling of its value may have it. */
function descriptionOf(
  { kind, switches, choiceDescriptions: texts }: Spec,
  word: string,
): Parameters<typeof sayText>[1] {
  const twin = [...(texts?.keys() ?? [])].find((other) => kind.choices?.get(other) === kind.choices?.get(word));
  return texts?.get(word) ?? texts?.get(twin ?? word) ?? switches?.find(({ key }) => key === word)?.description;
}

/** A flag, or another option that takes no value. */
function isYesOrNo({ spec, max }: Argument): boolean {
  return spec.isFlag || (!!spec.bare && !max);
}
