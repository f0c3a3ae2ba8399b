import type { Terminal } from '../style/terminal.js';
import { wrap } from '../style/wrap.js';
import { escapeControls, printable } from '../text/escape.js';
import { counted } from '../text/phrases.js';
import type { ErrorReport } from './diagnose.js';
import { echo } from './echo.js';

const MOST_PRINTED = 100;
const MARGIN = '  ';

/** All the errors of one line: their messages, the line once with every mark, the hints, and where help is. */
export function renderErrors({ diagnoses, line, helpCommand }: ErrorReport, terminal: Terminal): string {
  const { palette, columns, measure } = terminal;
  const printed = diagnoses.slice(0, MOST_PRINTED);
  const lines = printed.flatMap(({ message }) =>
    fitted(`${palette.errorMessagePrefix('Error:')} ${message}`, terminal),
  );
  if (diagnoses.length > printed.length)
    lines.push(`... and ${counted(diagnoses.length - printed.length, 'more error')}`);
  if (line.marks.length) {
    const [text, carets] = echo(line, columns - MARGIN.length, measure);
    lines.push('', MARGIN + text, MARGIN + carets.replace(/\^+/g, (run) => palette.errorMessagePrefix(run)));
  }
  const advice = new Set(printed.flatMap(({ hints }) => hints));
  if (helpCommand) advice.add(`Run "${escapeControls(helpCommand)}" for usage.`);
  return `${[...lines, ...[...advice].flatMap((text) => fitted(text, terminal))].join('\n')}\n`;
}

/** A screen would break a long sentence inside a word. In a log it stays one line, which can be searched for. */
function fitted(sentence: string, { isScreen, columns, measure }: Terminal): string[] {
  if (!isScreen || measure.width(sentence) <= columns) return [sentence];
  return wrap(sentence, columns - MARGIN.length, measure).map((row, at) => (at ? MARGIN + row : row));
}

/** A failure of the command itself, which has no usage to point to. */
export function renderFailure(message: string, hint: string | undefined, { palette, styled }: Terminal): string {
  return `${palette.errorMessagePrefix('Error:')} ${printable(hint ? `${message}\n${hint}` : message, styled)}\n`;
}
