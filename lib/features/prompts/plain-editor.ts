import type { Key } from 'node:readline';
import type { Output } from '../../core/declare/config.js';
import type { Terminal } from '../../print/style/terminal.js';
import { printable, quote } from '../../text/escape.js';
import { echoOf, labelsOf, MARGIN, titleOf } from './layout.js';
import type { PromptAnswer, Menu, Question } from './question.js';
import { MenuSelection } from './selection.js';

/** What a control key takes off the end of the line, as in a terminal that is not raw. */
const ERASERS: Readonly<Record<string, RegExp>> = { '\x7f': /.$/su, '\b': /.$/su, '\x17': /\S*\s*$/, '\x15': /.*/s };

/** A question as plain lines, for a screen reader. Nothing is redrawn, and the cursor stays in sight. */
export class PlainEditor {
  typed = '';
  readonly #question: Question;
  readonly #output: Output;
  readonly #terminal: Terminal;

  constructor(question: Question, stderr: Output, terminal: Terminal) {
    this.#question = question;
    this.#output = stderr;
    this.#terminal = terminal;
    this.show();
  }

  press(text: string | undefined, { ctrl, sequence = '' }: Key): void {
    const erased = ERASERS[sequence]?.exec(this.typed);
    if (erased) {
      this.typed = this.typed.slice(0, erased.index);
      this.#output.write('\b \b'.repeat(this.#terminal.measure.width(echoOf(this.#question, erased[0]))));
    } else if (text && !ctrl && !ERASERS[sequence]) {
      this.typed += text;
      this.#output.write(echoOf(this.#question, text));
    }
  }

  /** Gives `undefined` for what is neither yes nor no. */
  submit(): PromptAnswer | undefined {
    this.hide();
    return this.#question.form === 'line' ? this.typed : answerTo(this.#question, this.typed.trim());
  }

  cancel(): void {
    this.hide();
  }

  hide(): void {
    this.#output.write('\n');
  }

  show(): void {
    const [question, terminal] = [this.#question, this.#terminal];
    const rows = question.form === 'line' ? [question.advice] : rowsOf(question, terminal);
    const body = rows.filter(Boolean).map((row) => MARGIN + printable(row, terminal.styled));
    this.#output.write([titleOf(question, terminal), ...body, `> ${echoOf(question, this.typed)}`].join('\n'));
  }
}

/** A menu whose entries are numbers gets no numbers of its own, since `2` could then mean two entries. */
function isNumbered({ entries }: Menu): boolean {
  return !entries.some(({ label }) => /^\d+$/.test(label));
}

/** The entries of a menu, and the advice on answering. A checklist that starts with ticks has an entry for none. */
function rowsOf(menu: Menu, { messages }: Terminal): string[] {
  const { form, entries, chosen } = menu;
  const rows = labelsOf(menu).map((label, at) => (isNumbered(menu) ? `${at + 1}. ${label}` : label));
  if (form === 'checklist' && chosen.length && !entries.some(({ label }) => label === '0'))
    rows.unshift(`0. ${messages.promptNone}`);
  const value = quote(chosen.map((at) => entries[at]?.label).join(', '));
  const enter = chosen.length
    ? messages.promptDefault({ value })
    : entries[0]?.answer === '' && messages.promptOptional;
  return [
    ...rows,
    [form === 'menu' ? messages.promptTypeOne : messages.promptTypeSeveral, enter || []].flat().join(' '),
  ];
}

/** A word that is no entry's number or name is converted as a word of the command line is. */
function answerTo(menu: Menu, line: string): PromptAnswer | undefined {
  const selection = new MenuSelection(menu);
  const numbered = (word: string): PromptAnswer | undefined =>
    isNumbered(menu) && /^\d+$/.test(word) ? menu.entries[Number(word) - 1]?.answer : undefined;
  if (!line) return menu.chosen.length ? selection.answerFor('') : '';
  if (menu.form === 'menu') return numbered(line) ?? selection.answerFor(line);
  if (menu.entries.some(({ label }) => label === line)) return [line];
  const words = line === '0' && menu.chosen.length ? [] : line.split(',').map((word) => word.trim());
  return words.filter(Boolean).flatMap((word) => numbered(word) ?? word);
}
