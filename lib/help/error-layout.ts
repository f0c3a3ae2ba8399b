import type { Terminal } from '../style/terminal.js';
import { escapeControls, printable } from '../text/escape.js';
import { counted } from '../text/phrases.js';
import type { ErrorReport } from './diagnose.js';
import { echo } from './echo.js';

const MOST_PRINTED = 100;
const MARGIN = '  ';

/** All the errors of one line: their messages, the line once with every mark, the hints, and where help is. */
export function renderErrors(
  { diagnoses, line, helpCommand }: ErrorReport,
  { palette, columns, measure }: Terminal,
): string {
  const printed = diagnoses.slice(0, MOST_PRINTED);
  const lines = printed.map(({ message }) => `${palette.errorMessagePrefix('Error:')} ${message}`);
  if (diagnoses.length > printed.length)
    lines.push(`... and ${counted(diagnoses.length - printed.length, 'more error')}`);
  if (line.marks.length) {
    const [text, carets] = echo(line, columns - MARGIN.length, measure);
    lines.push('', MARGIN + text, MARGIN + carets.replace(/\^+/g, (run) => palette.errorMessagePrefix(run)));
  }
  lines.push(...new Set(printed.flatMap(({ hints }) => hints)));
  if (helpCommand) lines.push(`Run "${escapeControls(helpCommand)}" for usage.`);
  return `${lines.join('\n')}\n`;
}

/** A failure of the command itself, which has no usage to point to. */
export function renderFailure(message: string, hint: string | undefined, { palette, styled }: Terminal): string {
  return `${palette.errorMessagePrefix('Error:')} ${printable(hint ? `${message}\n${hint}` : message, styled)}\n`;
}
