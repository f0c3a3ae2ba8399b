import type { Terminal } from '../../print/style/terminal.js';
import { escapeControls, printable } from '../../text/escape.js';
import type { Menu, Question } from './question.js';

/** What a prompt shows at one moment. */
export interface View {
  /** Whether the prompt still takes keys. */
  readonly isOpen: boolean;
  /** The place in the typed text. */
  readonly cursor: number;
  readonly typed: string;
  /** The position of the entry that the mark is at. */
  readonly marked: number | undefined;
  /** The positions of the entries that are the answer. */
  readonly chosen: readonly number[];
  /** How many entries fit the screen. */
  readonly room: number;
}

export const MARGIN = '  ';

/** A prompt as text. Once it is closed, only the question and the answer are left of it. */
export function layOut(question: Question, view: View, terminal: Terminal, isCancelled: boolean): string {
  const { palette, styled } = terminal;
  const title = titleOf(question, terminal);
  // The space makes the frame differ from the open title. clack leaves a blank line where a frame has only lost lines.
  if (isCancelled) return `${title} `;
  const body = question.form === 'line' ? [lineOf(question, view)] : entriesOf(question, view, terminal);
  const advice =
    view.isOpen && question.advice ? [MARGIN + palette.namedArgumentValue(printable(question.advice, styled))] : [];
  const isTyping = question.form !== 'line' && view.isOpen && view.typed;
  return [isTyping ? `${title} ${withCursor(view, escapeControls)}` : title, ...body, ...advice].join('\n');
}

export function titleOf({ text }: Question, { palette, styled }: Terminal): string {
  return `${palette.argumentName('?')} ${palette.programName(printable(text, styled))}`;
}

/** How typed text is shown. */
export function echoOf(question: Question, text: string): string {
  return question.form === 'line' && question.isSecret ? '*'.repeat([...text].length) : escapeControls(text);
}

export function labelsOf({ entries }: Menu): string[] {
  return entries.map(({ label, description }) =>
    escapeControls(printable(description ? `${label} (${description})` : label, false)),
  );
}

function lineOf(question: Extract<Question, { form: 'line' }>, view: View): string {
  const shown = (text: string): string => echoOf(question, text);
  return view.isOpen ? `> ${withCursor(view, shown)}` : MARGIN + shown(view.typed || question.blank);
}

/** Marks the place in the text with a character, since clack hides the terminal's cursor. */
function withCursor({ typed, cursor }: View, shown: (text: string) => string): string {
  return `${shown(typed.slice(0, cursor))}${cursor < typed.length ? '|' : '_'}${shown(typed.slice(cursor))}`;
}

function entriesOf(
  menu: Menu,
  { isOpen, typed, marked, chosen, room }: View,
  { palette, messages }: Terminal,
): string[] {
  const labels = labelsOf(menu);
  if (!isOpen) {
    const answer = labels.filter((_, at) => chosen.includes(at)).join(', ');
    return [MARGIN + (answer || escapeControls(typed) || printable(messages.promptNone, false))];
  }
  const first = Math.max(0, Math.min((marked ?? 0) - (room >> 1), labels.length - room));
  const rows = labels.slice(first, first + room).map((label, offset) => {
    const at = first + offset;
    const row = menu.form === 'checklist' ? `[${chosen.includes(at) ? 'x' : ' '}] ${label}` : label;
    return at === marked ? palette.argumentName(`> ${row}`) : MARGIN + row;
  });
  const more = (isThere: boolean): string[] => (isThere ? [`${MARGIN}...`] : []);
  return [...more(first > 0), ...rows, ...more(first + room < labels.length)];
}
