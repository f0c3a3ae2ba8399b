// One line of a start-up file. Its mark also notes what else had to be added for it, so that this can be taken back.
// Users keep these lines across upgrades, so the mark must stay as it is.

const NEW_FILE = ' (new file)';
const NEW_LINE = ' (new line)';
const MARK = /# argclass: completion for ([^ \r\n]+)( \(new (?:file|line)\))?[ \t]*(?=\r?\n?$)/;

export function markedLine(command: string, name: string): string {
  return `${command} # argclass: completion for ${name}`;
}

/** The text with the line in place of the program's earlier one, or else at its end. A missing file has no text. */
export function withLine(text: string | undefined, line: string, name: string): string {
  const lines = linesOf(text ?? '');
  const at = lines.findIndex((other) => isOf(other, name));
  if (at >= 0) {
    const old = lines[at] as string;
    const note = MARK.exec(old)?.[2] ?? '';
    return lines.with(at, /^[ \t]*/.exec(old)?.[0] + line + note + endOf(old)).join('');
  }
  if (text === undefined) return `${line}${NEW_FILE}\n`;
  // A file whose lines all end so is for a shell that takes them.
  const end = text.includes('\r\n') && !/(?<!\r)\n/.test(text) ? '\r\n' : '\n';
  return !text || text.endsWith('\n') ? text + line + end : text + end + line + NEW_LINE + end;
}

/** The text as it was before the program's line. There is none if the file was made for that line. */
export function withoutLine(text: string, name: string): string | undefined {
  const lines = linesOf(text);
  for (let at; (at = lines.findLastIndex((line) => isOf(line, name))) >= 0;) {
    const [removed = ''] = lines.splice(at, 1);
    const note = MARK.exec(removed)?.[2];
    const [before, after] = [lines[at - 1], lines[at]];
    if (note === NEW_FILE && !lines.length) return undefined;
    // The line of another program needs the same, and takes the note over.
    if (note && after !== undefined) lines[at] = after.replace(MARK, (mark, _, own) => (own ? mark : mark + note));
    else if (note === NEW_LINE && before) lines[at - 1] = before.slice(0, before.length - endOf(removed).length);
  }
  return lines.join('');
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function endOf(line: string): string {
  return /\r?\n$/.exec(line)?.[0] ?? '';
}

function isOf(line: string, name: string): boolean {
  return MARK.exec(line)?.[1] === name;
}
