import { booleanOf } from '../../core/declare/kinds.js';
import { stripStyles } from '../../text/escape.js';
import type { PromptAnswer, Menu } from './question.js';

const STEPS: Readonly<Record<string, number>> = { up: -1, down: 1, left: -1, right: 1 };

/** The marked and ticked entries of a menu. Only arrows move the mark. Typed text counts as a whole, and in place of the arrows' choice. */
export class MenuSelection {
  readonly #menu: Menu;
  readonly #ticked: Set<number>;
  #cursor: number;

  constructor(menu: Menu) {
    this.#menu = menu;
    this.#ticked = new Set(menu.chosen);
    this.#cursor = menu.form === 'menu' ? (menu.chosen[0] ?? 0) : 0;
  }

  /** Says whether the key was the menu's. If so, the typed text is to be cleared. */
  press(name: string | undefined, typed: string): boolean {
    const { form, entries } = this.#menu;
    if (typed && name !== 'up' && name !== 'down') return false;
    const step = STEPS[name ?? ''];
    if (step) this.#cursor = ((this.cursorFor(typed) ?? this.#cursor) + step + entries.length) % entries.length;
    if (name === 'space' && form === 'checklist' && !this.#ticked.delete(this.#cursor)) this.#ticked.add(this.#cursor);
    return !!step || name === 'space';
  }

  /** The position of the marked entry. Text that names none marks none. */
  cursorFor(typed: string): number | undefined {
    const word = typed.trim();
    if (!word) return this.#cursor;
    const { form, entries, isYesOrNo } = this.#menu;
    if (form === 'checklist') return undefined;
    const named = entries.flatMap(({ label }, at) => (stripStyles(label) === word ? at : []));
    // An optional choice may have a member that is spelled as "None" is.
    return isYesOrNo ? yesOrNo(this.#menu, word) : named.at(-1);
  }

  /** The positions of the entries that Enter would give. */
  chosenFor(typed: string): number[] {
    if (this.#menu.form === 'checklist' && !typed.trim()) return [...this.#ticked];
    return [this.cursorFor(typed) ?? []].flat();
  }

  /** Text that names no entry is converted as a word is. Gives `undefined` for text that is neither yes nor no. */
  answerFor(typed: string): PromptAnswer | undefined {
    const { form, entries, isYesOrNo } = this.#menu;
    const cursor = this.cursorFor(typed);
    if (cursor === undefined) return isYesOrNo ? undefined : typed.trim();
    if (form === 'menu') return entries[cursor]?.answer;
    return entries.flatMap(({ answer }, at) => (this.#ticked.has(at) ? answer : []));
  }
}

/** The word may be the start of a label, or English. A word that could be either answer is neither. */
function yesOrNo({ entries }: Menu, word: string): number | undefined {
  const lower = word.toLowerCase();
  const labels = entries.map(({ label }) => stripStyles(label).toLowerCase());
  if (labels.includes(lower)) return labels.indexOf(lower);
  const meant = labels.flatMap((label, at) => (label.startsWith(lower) || booleanOf(word) === !at ? at : []));
  return meant.length === 1 ? meant[0] : undefined;
}
