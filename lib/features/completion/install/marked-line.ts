// One line of a start-up file. Its mark also notes what else had to be added for it, so that this can be taken back.
// Users keep these lines across upgrades, so the mark must stay as it is.

const NEW_FILE = ' (new file)';
/** By the number of line breaks that were put before the line. */
const BREAK_NOTES = ['', ' (new line)', ' (new lines)'];
const MARK = /# argclass: completion for ([^ \r\n]+)( \(new (?:file|lines?)\))?[ \t]*(?=\r?\n?$)/;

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
    return lines.with(at, indentOf(old) + line + note + endOf(old)).join('');
  }
  if (text === undefined) return `${line}${NEW_FILE}\n`;
  // A file whose lines all end so is for a shell that takes them.
  const end = text.includes('\r\n') && !/(?<!\r)\n/.test(text) ? '\r\n' : '\n';
  const isOpen = !!text && !text.endsWith('\n');
  // After a backslash, or PowerShell's backtick, the last command would go on in our line. An empty line ends it.
  const isContinued = /[\\`](?:\r?\n)?$/.test(text);
  const breaks = Number(isOpen) + Number(isContinued);
  return text + end.repeat(breaks) + line + BREAK_NOTES[breaks] + end;
}

/** The text as it was before the program's line. There is none if the file was made for that line. */
export function withoutLine(text: string, name: string): string | undefined {
  const lines = linesOf(text);
  for (let at; (at = lines.findLastIndex((line) => isOf(line, name))) >= 0;) {
    const [removed = ''] = lines.splice(at, 1);
    const note = MARK.exec(removed)?.[2];
    const after = lines[at];
    if (note === NEW_FILE && !lines.length) return undefined;
    if (isEmptyBlock(lines, at)) lines.splice(at, 0, `${indentOf(removed)}:${endOf(removed)}`);
    // The line of another program needs the same, and takes the note over.
    else if (note && after !== undefined) lines[at] = after.replace(MARK, (mark, _, own) => (own ? mark : mark + note));
    else if (note && note !== NEW_FILE) {
      const [rest, added] = [lines.join(''), endOf(removed).repeat(BREAK_NOTES.indexOf(note))];
      if (rest.endsWith(added)) return withoutLine(rest.slice(0, rest.length - added.length), name);
    }
  }
  return lines.join('');
}

/** Whether a user's own `if` has no command left around this place, which is a syntax error in bash. */
function isEmptyBlock(lines: readonly string[], at: number): boolean {
  const isCode = (line: string): boolean => /^\s*[^\s#]/.test(line);
  const [before = '', after = ''] = [lines.slice(0, at).findLast(isCode), lines.slice(at).find(isCode)];
  return /(?:^|[\s;])(?:then|else)\s*(?:#.*\s*)?$/.test(before) && /^\s*(?:fi|else|elif)(?![^\s;])/.test(after);
}

function indentOf(line: string): string {
  return /^[ \t]*/.exec(line)?.[0] ?? '';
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
