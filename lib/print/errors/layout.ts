import { escapeControls, printable } from '../../text/escape.js';
import { isNarrow } from '../style/measure.js';
import type { Terminal } from '../style/terminal.js';
import { wrap } from '../style/wrap.js';
import type { ErrorReport } from './diagnose.js';
import { echo } from './echo.js';

const MARGIN = '  ';

/**
 * All the errors of one line: their messages, the line once with every mark, and where help is. The hints of a single
 * error follow the line. With several errors, each hint stands under its own.
 */
export function renderErrors({ diagnoses, unworded, line, helpCommand }: ErrorReport, terminal: Terminal): string {
  const { palette, columns, measure, messages, styled } = terminal;
  const isSingle = diagnoses.length === 1;
  const lines = diagnoses.flatMap(({ message, hints }) => [
    ...fitted(`${errorLabel(terminal)} ${message}`, terminal),
    ...(isSingle ? [] : hints.flatMap((hint) => fitted(MARGIN + hint, terminal))),
  ]);
  if (unworded) lines.push(printable(messages.moreErrors({ count: unworded }), styled));
  if (line.marks.length) {
    const [text, carets] = echo(line, columns - MARGIN.length, measure);
    lines.push('', MARGIN + text, MARGIN + carets.replace(/\^+/g, (run) => palette.errorMessagePrefix(run)));
  }
  const advice = new Set(isSingle ? diagnoses[0]?.hints : []);
  if (helpCommand) advice.add(printable(messages.seeHelp({ command: escapeControls(helpCommand) }), styled));
  return `${[...lines, ...[...advice].flatMap((text) => fitted(text, terminal))].join('\n')}\n`;
}

/** Whether all that `renderErrors` would measure is narrow. */
export function isNarrowReport({ diagnoses, line, helpCommand = '' }: ErrorReport, words: readonly string[]): boolean {
  const texts = diagnoses.flatMap(({ message, hints }) => [message, ...hints]);
  return [line.program, helpCommand, ...texts].every(isNarrow) && words.every(isNarrow);
}

/** A screen would break a long sentence inside a word. In a log it stays one line, which can be searched for. */
function fitted(sentence: string, { isScreen, columns, measure }: Terminal): string[] {
  if (!isScreen || measure.width(sentence) <= columns) return [sentence];
  return wrap(sentence, columns - MARGIN.length, measure).map((row, at) => (at ? MARGIN + row : row));
}

/** A failure of the command itself, which has no usage to point to. */
export function renderFailure(message: string, hint: string | undefined, terminal: Terminal): string {
  return `${errorLabel(terminal)} ${printable(hint ? `${message}\n${hint}` : message, terminal.styled)}\n`;
}

export function renderWarning(message: string, { palette, messages, styled }: Terminal): string {
  return `${printable(`${palette.warningPrefix(messages.warningLabel)} ${message}`, styled)}\n`;
}

function errorLabel({ palette, messages, styled }: Terminal): string {
  return palette.errorMessagePrefix(printable(messages.errorLabel, styled));
}
